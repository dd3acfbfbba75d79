// How well one offer fits what a client asks for (RFC 9110 §12.5). This runs for each offer of each request, so it makes
// no lists and no strings.

import type { MediaRange } from "../../grammar/rules/negotiation/accept.js";
import type { Weighted } from "../../grammar/rules/negotiation/weighted.js";
import type { ParameterMap } from "../../grammar/values/records.js";
import { ContentType } from "../headers/content/content-type.js";
import { remembered } from "./remembered.js";

export interface Fit {
  /** How much the client wants the offer. */
  readonly q: number;
  /** How closely it named the offer. Below 1 stands for a wildcard. */
  readonly closeness: number;
  /** The place in the header of the member that says so, or -1. */
  readonly place: number;
}

/** Acceptable, but less so than any weight that a client can write. */
const lastResort: Fit = { q: Number.MIN_VALUE, closeness: 0, place: -1 };

const small = (code: number): number => (code >= 65 && code <= 90 ? code | 32 : code);

/** Whether a text has this start, in any letter case. */
function startsAlike(text: string, start: string): boolean {
  if (text.length < start.length) return false;
  for (let at = 0; at < start.length; at++)
    if (small(text.charCodeAt(at)) !== small(start.charCodeAt(at))) return false;
  return true;
}

function isAlike(one: string, other: string): boolean {
  return one.length === other.length && (one === other || startsAlike(one, other));
}

/** The fit by the first choice that names the offer, or else by the wildcard. */
function tokenFit(
  choices: readonly Weighted[],
  offer: string,
  names: (value: string, offer: string) => boolean,
): Fit | undefined {
  let wildcard: Fit | undefined;
  let place = 0;
  for (const { value, q } of choices) {
    if (value === "*") wildcard ??= { q, closeness: 0, place };
    else if (names(value, offer)) return { q, closeness: 1, place };
    place++;
  }
  return wildcard;
}

export function charsetFit(choices: readonly Weighted[], offer: string): Fit | undefined {
  return tokenFit(choices, offer, isAlike);
}

/** RFC 9110 §8.4.1 makes x-gzip and x-compress aliases. */
function withoutAlias(coding: string): string {
  return isAlike(coding, "x-gzip") || isAlike(coding, "x-compress") ? coding.slice("x-".length) : coding;
}

const namesCoding = (value: string, coding: string): boolean => isAlike(withoutAlias(value), coding);

export function codingFit(choices: readonly Weighted[] | undefined, offer: string): Fit | undefined {
  const isIdentity = isAlike(offer, "identity");
  if (!choices) return { q: 1, closeness: isIdentity ? 1 : 0, place: -1 };
  return tokenFit(choices, withoutAlias(offer), namesCoding) ?? (isIdentity ? lastResort : undefined);
}

/** Whether a tag is the range, or the range with more subtags. */
function covers(range: string, tag: string): boolean {
  return startsAlike(tag, range) && (tag.length === range.length || tag[range.length] === "-");
}

/** A tag that the client named beats one that it only covers, and both beat a fallback from a narrower range. */
export function languageFit(choices: readonly Weighted[], offer: string): Fit | undefined {
  let covering: Fit | undefined;
  let narrower: Fit | undefined;
  let wildcard: Fit | undefined;
  let longest = 0;
  let place = 0;
  for (const { value, q } of choices) {
    if (value.length > longest && covers(value, offer)) {
      longest = value.length;
      covering = { q, closeness: longest === offer.length ? Infinity : Number.MAX_SAFE_INTEGER, place };
    } else if (q > (narrower?.q ?? 0) && covers(offer, value)) narrower = { q, closeness: offer.length, place };
    else if (value === "*") wildcard ??= { q, closeness: 0, place };
    place++;
  }
  return covering ?? narrower ?? wildcard;
}

const readOffer = remembered((offer) => {
  const { mediaType, parameters } = ContentType.parse(offer);
  return { mediaType, anySubtype: mediaType.replace(/\/.*/, "/*"), parameters };
});

/**
 * How many of a range's parameters bind an offer, or -1 where it does not meet them. A charset in the range excludes
 * only an offer that names another.
 */
function countBinding(wanted: ParameterMap, offered: ParameterMap): number {
  let count = 0;
  for (const name of Object.keys(wanted)) {
    if (name === "charset" && !(name in offered)) continue;
    if (offered[name]?.toLowerCase() !== wanted[name]?.toLowerCase()) return -1;
    count++;
  }
  return count;
}

/**
 * The fit by the most specific range that matches: the one with the fewest stars, then with the most parameters that
 * bind, and then one that leaves no charset open.
 */
export function mediaTypeFit(ranges: readonly MediaRange[], offer: string): Fit | undefined {
  const { mediaType, anySubtype, parameters } = readOffer(offer);
  let fit: Fit | undefined;
  let topLevel = 0;
  let topDetail = -1;
  let place = -1;
  for (const range of ranges) {
    place++;
    const name = range.mediaType;
    const level = name === "*/*" ? 0 : name === anySubtype ? 1 : name === mediaType ? 2 : -1;
    const binding = level < topLevel ? -1 : countBinding(range.parameters, parameters);
    if (binding < 0) continue;
    const settled = range.parameters.charset !== undefined && parameters.charset === undefined ? 0 : 0.5;
    if (level === topLevel && binding + settled <= topDetail) continue;
    topLevel = level;
    topDetail = binding + settled;
    fit = { q: range.q, closeness: level + settled, place };
  }
  return fit;
}

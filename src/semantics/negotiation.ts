// Proactive negotiation (RFC 9110 §12.5).

import type { MediaRange } from "../../grammar/rules/negotiation/accept.js";
import type { Weighted } from "../../grammar/rules/negotiation/weighted.js";
import { charsetFit, codingFit, type Fit, languageFit, mediaTypeFit } from "./fit.js";
import { assertParsed } from "./parsed.js";

/** How a choice is made. */
export interface NegotiationOptions {
  /**
   * Whose order decides among offers that the client wants equally, and names equally closely. The default is "server":
   * the order of the offers. With "client" it is the order in the header.
   */
  readonly ties?: "server" | "client" | undefined;
}

/** Whether the client's order breaks a tie. It throws for a bad option, whatever the header. */
function followsClient(options: NegotiationOptions | undefined): boolean {
  const ties = options?.ties ?? "server";
  if (ties !== "server" && ties !== "client") throw new TypeError('ties must be "server" or "client"');
  return ties === "client";
}

/** At equal weight, an offer that is named beats a wildcard's. Then the client's order may decide. */
function isBetter(fit: Fit, top: Fit, byClient: boolean): boolean {
  if (fit.q !== top.q) return fit.q > top.q;
  if (fit.closeness !== top.closeness) return fit.closeness > top.closeness;
  return byClient && fit.place < top.place;
}

/** The most wanted offer, and of equals the first. */
function best<Offer extends string, Members>(
  members: Members,
  offers: readonly Offer[],
  fitOf: (members: Members, offer: string) => Fit | undefined,
  byClient: boolean,
): Offer | undefined {
  assertParsed(members);
  let winner: Offer | undefined;
  let top: Fit | undefined;
  for (const offer of offers) {
    const fit = fitOf(members, offer);
    if (!fit || !(fit.q > 0) || (top && !isBetter(fit, top, byClient))) continue;
    winner = offer;
    top = fit;
  }
  return winner;
}

/**
 * The offered media type that a client wants most (RFC 9110 §12.5.1), or `undefined`, which calls for 406. The most
 * specific range that matches an offer gives its weight; parameters in a range must be in the offer too, but for a charset.
 * @example negotiateMediaType(Accept.get(request.headers), ["application/json", "text/html"])
 */
export function negotiateMediaType<const Offer extends string>(
  accept: readonly MediaRange[] | undefined,
  offers: readonly Offer[],
  options?: NegotiationOptions,
): Offer | undefined {
  const byClient = followsClient(options);
  return accept?.length ? best(accept, offers, mediaTypeFit, byClient) : offers[0];
}

/**
 * The offered content coding that a client wants most (RFC 9110 §12.5.3), or `undefined`. Offer "identity" for no
 * coding: it is acceptable unless excluded, comes last unless listed, and comes first where there is no header.
 * @example negotiateEncoding(AcceptEncoding.get(request.headers), ["br", "gzip", "identity"])
 */
export function negotiateEncoding<const Offer extends string>(
  acceptEncoding: readonly Weighted[] | undefined,
  offers: readonly Offer[],
  options?: NegotiationOptions,
): Offer | undefined {
  return best(acceptEncoding || undefined, offers, codingFit, followsClient(options));
}

/**
 * The offered charset that a client wants most (RFC 9110 §12.5.2), or `undefined`.
 * @example negotiateCharset(AcceptCharset.get(request.headers), ["utf-8"])
 */
export function negotiateCharset<const Offer extends string>(
  acceptCharset: readonly Weighted[] | undefined,
  offers: readonly Offer[],
  options?: NegotiationOptions,
): Offer | undefined {
  const byClient = followsClient(options);
  return acceptCharset?.length ? best(acceptCharset, offers, charsetFit, byClient) : offers[0];
}

/**
 * The offered language that a client wants most (RFC 9110 §12.5.4), or `undefined`. "de" covers "de-AT"; and where
 * no range covers an offer, "de-AT" falls back to "de" (RFC 4647 §3.3.1, §3.4).
 * @example negotiateLanguage(AcceptLanguage.parse("de-AT, en;q=0.5"), ["en", "de"]) // "de"
 */
export function negotiateLanguage<const Offer extends string>(
  acceptLanguage: readonly Weighted[] | undefined,
  offers: readonly Offer[],
  options?: NegotiationOptions,
): Offer | undefined {
  const byClient = followsClient(options);
  return acceptLanguage?.length ? best(acceptLanguage, offers, languageFit, byClient) : offers[0];
}

/**
 * The members of Accept, or of another header with weights, best first and without those that the client refuses with
 * `q=0`. Members of equal weight keep their order. An absent header has none.
 * @example byPreference(AcceptLanguage.parse("en;q=0.5, fi, de;q=0")).map(({ value }) => value) // ["fi", "en"]
 */
export function byPreference<Member extends { readonly q: number }>(members: readonly Member[] | undefined): Member[] {
  assertParsed(members);
  return (members ?? []).filter(({ q }) => q > 0).sort((a, b) => b.q - a.q);
}

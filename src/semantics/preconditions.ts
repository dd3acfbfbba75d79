// Conditional requests (RFC 9110 §13).
import type { EntityTag } from "../../grammar/rules/conditions/etag.js";
import type { EntityTagInput } from "../headers/conditions/etag.js";
import {
  ETag,
  IfMatch,
  IfModifiedSince,
  IfNoneMatch,
  IfRange,
  IfUnmodifiedSince,
  LastModified,
  Range,
} from "../headers/shipped.js";
import { type HeaderSource, isNodeMessage, linesOf, reusable } from "../headers/source.js";
import { getOrIgnore } from "./malformed.js";
import { assertParsed } from "./parsed.js";

/** A request as far as its head goes. Fetch's `Request` and Node's `IncomingMessage` are both one. */
export interface RequestHead {
  readonly method?: string | undefined;
  readonly headers: HeaderSource;
}

/** What tells the versions of a representation apart. */
export interface Validators {
  /** An ETag's value, or its text, such as `'W/"v7"'`. */
  readonly etag?: EntityTagInput | string | undefined;
  /** A date, or the text of Last-Modified. */
  readonly lastModified?: Date | string | undefined;
}

function tagOf({ etag }: Validators): EntityTagInput | undefined {
  return typeof etag === "string" ? ETag.parse(etag) : etag;
}

function isWeakMatch(tag: EntityTag, current: Validators): boolean {
  const own = tagOf(current)?.tag;
  // On slices of longer texts, as tags are, V8 is slower to compare than to search.
  return own?.length === tag.tag.length && own.includes(tag.tag);
}

function isStrongMatch(tag: EntityTag, current: Validators): boolean {
  return !tag.weak && !tagOf(current)?.weak && isWeakMatch(tag, current);
}

function holds(tags: IfMatch, current: Validators | undefined, isMatch: typeof isWeakMatch): boolean {
  if (!current || tags === "*") return !!current;
  for (const tag of tags) if (isMatch(tag, current)) return true;
  return false;
}

/** Most requests have no condition. Node's tell so at a glance, and any other is taken to have them all. */
const anyCondition = {
  "if-match": true,
  "if-unmodified-since": true,
  "if-none-match": true,
  "if-modified-since": true,
};

/** The headers of a request, in the form that is quickest to read several from. */
function sourceOf(request: RequestHead): HeaderSource {
  return isNodeMessage(request) ? request : reusable(request.headers);
}

/** The whole seconds from a header's date to the last change. It is NaN, and so no condition holds, without both. */
function changedAfter(date: Date | undefined, current: Validators | undefined): number {
  const given = current?.lastModified;
  const lastModified = typeof given === "string" ? (LastModified.safeParse(given).value ?? given) : given;
  assertParsed(lastModified);
  return date ? Math.floor(Number(lastModified) / 1000) - date.getTime() / 1000 : Number.NaN;
}

/**
 * Evaluates a request's preconditions in the order of RFC 9110 §13.2.2. `current` is `undefined` where the resource
 * does not exist. A malformed date is ignored, as the RFC orders. So is a malformed list of tags on GET and HEAD; on other
 * methods it throws a `HeaderError`.
 * @example
 * const outcome = evaluatePreconditions(request, { etag: { tag: "v7" } });
 * if (outcome !== "proceed") return new Response(null, { status: outcome });
 */
export function evaluatePreconditions(request: RequestHead, current: Validators | undefined): "proceed" | 304 | 412 {
  const { method = "GET" } = request;
  const reads = method === "GET" || method === "HEAD";
  if (!reads && ["CONNECT", "OPTIONS", "TRACE"].includes(method)) return "proceed";
  const headers = sourceOf(request);
  const sent = isNodeMessage(request) ? request.headers : anyCondition;

  if (sent["if-match"] !== undefined || sent["if-unmodified-since"] !== undefined) {
    const ifMatch = getOrIgnore(IfMatch, headers, method);
    if (ifMatch && !holds(ifMatch, current, isStrongMatch)) return 412;
    if (!ifMatch && changedAfter(getOrIgnore(IfUnmodifiedSince, headers, method), current) > 0) return 412;
  }
  const noneMatch = sent["if-none-match"];
  if (noneMatch !== undefined) {
    // A line that is at hand, and good, need not be looked for again.
    const ifNoneMatch =
      (typeof noneMatch === "string" && IfNoneMatch.safeParse(noneMatch).value) ||
      getOrIgnore(IfNoneMatch, headers, method);
    if (ifNoneMatch) return holds(ifNoneMatch, current, isWeakMatch) ? (reads ? 304 : 412) : "proceed";
    // An If-None-Match takes the place of the date even where it cannot be read (§13.1.3).
    if (linesOf(headers, "if-none-match").length > 0) return "proceed";
  }
  if (!reads || sent["if-modified-since"] === undefined) return "proceed";
  return changedAfter(getOrIgnore(IfModifiedSince, headers, method), current) <= 0 ? 304 : "proceed";
}

/**
 * The Range of a request, where it applies: the method is GET, and any If-Range names the current version (RFC 9110
 * §13.1.5). Leave out `lastModified` if the representation can change twice in a second. A malformed Range is ignored,
 * and a malformed If-Range names no version, so both give `undefined`.
 * @example resolveRanges(applicableRange(request, { etag }), file.size)
 */
export function applicableRange(request: RequestHead, current: Validators): Range | undefined {
  const headers = sourceOf(request);
  const range = (request.method ?? "GET") === "GET" ? getOrIgnore(Range, headers, "GET") : undefined;
  if (!range) return undefined;
  const { ok, value: condition } = IfRange.safeGet(headers);
  if (!condition) return ok ? range : undefined;
  const isCurrent =
    condition instanceof Date ? changedAfter(condition, current) === 0 : isStrongMatch(condition, current);
  return isCurrent ? range : undefined;
}

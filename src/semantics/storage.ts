// Which caches may store a response (RFC 9111 §3). For how long is a matter of freshness.
import { CacheControl, Vary } from "../headers/shipped.js";
import { linesOf, reusable } from "../headers/source.js";
import { heuristicallyCacheable, type ResponseHead } from "./freshness.js";

/** The cache that would store a response, and what it knows of the request. */
export interface Storing {
  /** Whether the cache serves more than one user. */
  readonly shared?: boolean | undefined;
  /** Whether the request had Authorization. */
  readonly authorized?: boolean | undefined;
}

/** The names in Vary, or `undefined` where no request could be known to match. */
export function varyOf({ headers }: Pick<ResponseHead, "headers">): string[] | undefined {
  const { ok, value: names = [] } = Vary.safeGet(headers);
  return ok && !names.includes("*") ? [...new Set(names)].sort() : undefined;
}

/** Whether a status answers the request's conditions or its Range, which are no part of a cache's key. */
export function answersConditions(status: number): boolean {
  return [206, 304, 412, 416].includes(status);
}

function allowsSharing(directives: CacheControl | undefined, authorized: boolean | undefined): boolean {
  if (directives?.private === true) return false;
  // §3.5
  return !authorized || Boolean(directives?.public || directives?.mustRevalidate) || directives?.sMaxage !== undefined;
}

/** Whether a cache may store a response to GET, and match it to a later request. What cannot be read forbids that. */
export function mayStore(response: ResponseHead, { shared, authorized }: Storing = {}): boolean {
  const headers = reusable(response.headers);
  const { ok, value: directives } = CacheControl.safeGet(headers);
  if (!ok || directives?.noStore || !varyOf({ headers })) return false;
  if (shared && !allowsSharing(directives, authorized)) return false;
  if (heuristicallyCacheable.includes(response.status)) return true;
  if (directives?.mustUnderstand) return false;
  const forThisCache = shared ? directives?.sMaxage : directives?.private;
  const hasExpires = linesOf(headers, "expires").length > 0;
  return hasExpires || [forThisCache, directives?.maxAge, directives?.public].some((each) => each !== undefined);
}

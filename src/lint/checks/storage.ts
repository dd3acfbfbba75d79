// Which caches may keep a response, for how long, and what they then give to others (RFC 9111 §3, §4.2).
import { CacheControl, CdnCacheControl, Expires, LastModified, SurrogateControl, Vary } from "../../headers/shipped.js";
import { freshnessLifetime } from "../../semantics/freshness.js";
import { answersConditions, mayStore } from "../../semantics/storage.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { isUnreadable, lineOf, type Message, typedValue } from "../message.js";

/** What one kind of cache may do with a response that it stores. */
export interface Keeping {
  /** The seconds for which it may be reused without asking. */
  readonly lifetime: number;
  /** Whether the response leaves the lifetime to the cache. */
  readonly isGuessed: boolean;
}

// biome-ignore format: a table
const units = [["year", 365 * 86_400], ["month", 30 * 86_400], ["day", 86_400], ["hour", 3600], ["minute", 60]] as const;

/** Whether the response is of a kind that caches store. One without a status or a method counts as 200 to GET. */
function isCandidate({ method = "GET", status = 200 }: Message): boolean {
  return (method === "GET" || method === "HEAD") && status >= 200 && !answersConditions(status);
}

/** How a shared cache, or else a browser's, may keep the response. It is `undefined` where that must not store it. */
export function keepingOf(message: Message, { shared }: { readonly shared: boolean }): Keeping | undefined {
  const { status = 200, fields, request } = message;
  const head = { status, headers: fields.map(({ name, value }) => [name, value]) };
  const authorized = request?.byKey.has("authorization");
  if (!isCandidate(message) || !mayStore(head, { shared, authorized })) return undefined;
  const { maxAge, sMaxage, noCache } = typedValue(message, CacheControl) ?? {};
  const stated = (shared ? sMaxage : undefined) ?? maxAge ?? lineOf(message, Expires);
  return { lifetime: freshnessLifetime(head, { shared }), isGuessed: stated === undefined && noCache !== true };
}

/** A time in its largest unit alone, so that the responses of one site share few sentences. */
function roughly(seconds: number): string {
  const [unit, size] = units.find(([, size]) => seconds >= size) ?? ["second", 1];
  const count = Math.round(seconds / size);
  return `${count * size === seconds ? "" : "about "}${count} ${unit}${count === 1 ? "" : "s"}`;
}

function describeReuse({ lifetime, isGuessed }: Keeping, staleSeconds: number | undefined): string {
  if (isGuessed) return lifetime > 0 ? "and reuse it for a time guessed from Last-Modified" : "with no stated lifetime";
  const stale = staleSeconds ? `, and stale for ${roughly(staleSeconds)} while revalidating` : "";
  if (lifetime > 0 || stale) return `and reuse it for ${roughly(lifetime)}${stale}`;
  return "but must revalidate it before each use";
}

function describeStorage(message: Message): string {
  const { staleWhileRevalidate, noCache, mustRevalidate } = typedValue(message, CacheControl) ?? {};
  const stale = noCache === true || mustRevalidate ? undefined : staleWhileRevalidate;
  const [own, shared] = [false, true].map((shared) => {
    const keeping = keepingOf(message, { shared });
    return keeping && describeReuse(keeping, stale);
  });
  if (!own) return shared ? `only shared caches may store this, ${shared}` : "no cache may reuse this";
  if (!shared) return `only the user's own cache may store this, ${own}`;
  if (own === shared) return `any cache may store this, ${own}`;
  return `the user's own cache may store this, ${own}; shared caches may store it, ${shared}`;
}

/**
 * Says who may store the response, and for how long. That is no fault, so it is kept from a program that hands over a
 * response alone and expects no issues: it is for one that gives the request's headers, and for a head read from text.
 */
export function* explainStorage(message: Message): Iterable<MessageIssue> {
  const field = lineOf(message, CacheControl) ?? lineOf(message, Expires) ?? lineOf(message, LastModified);
  if (!field || !isCandidate(message) || !(message.request || message.isFromText)) return;
  // Caches differ on what they cannot read, and the check of the grammar reports it.
  if (isUnreadable(message, CacheControl) || isUnreadable(message, Vary)) return;
  const targeted = [CdnCacheControl, SurrogateControl].find((header) => lineOf(message, header));
  const exception = targeted ? `; a CDN may go by ${targeted.name} instead` : "";
  yield issue("cache-lifetime", field, { message: describeStorage(message) + exception });
}

/** A response that invites shared caches has no cookie for them to hand on. */
export function* checkSharedCookies(message: Message): Iterable<MessageIssue> {
  const directives = typedValue(message, CacheControl);
  if (!message.byKey.has("set-cookie") || !(directives?.public || directives?.sMaxage)) return;
  const isWithheld = [directives.private, directives.noCache].some(
    (names) => typeof names === "object" && names.includes("set-cookie"),
  );
  if (!isWithheld && keepingOf(message, { shared: true })) yield issue("public-cookie", lineOf(message, CacheControl));
}

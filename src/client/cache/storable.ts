// What may be stored, which parts of it, and for how long (RFC 9111 §3).
import { AccessControlExposeHeaders, CacheControl, Connection, ETag } from "../../headers/shipped.js";
import { freshnessLifetime } from "../../semantics/freshness.js";
import { answersConditions, mayStore } from "../../semantics/storage.js";
import { isConstructible } from "../handlers/messages.js";
import type { Stored } from "./format.js";

type Head = Pick<Stored, "status" | "statusText" | "headers">;

/** Headers that belong to one connection (RFC 9111 §3.1), and those that hold secrets. */
const neverStored = [
  ...["connection", "keep-alive", "proxy-connection", "te", "transfer-encoding", "upgrade"],
  ...["proxy-authenticate", "proxy-authentication-info", "proxy-authorization"],
  ...["authentication-info", "authorization", "set-cookie", "set-cookie2"],
];

/** Headers that describe the stored bytes, which a 304 cannot change (§3.2). */
const neverUpdated = ["content-length", "content-encoding", "content-range", "content-md5", "content-digest", "etag"];

const day = 86_400;

/**
 * Whether a browser may be hiding a header without which the response would be reused wrongly. Across origins, an absent
 * header looks like a hidden one, unless the list of those that are exposed is exposed itself.
 */
export function hidesHeaders({ type, headers }: Response): boolean {
  if (type !== "cors") return false;
  const exposed = AccessControlExposeHeaders.safeGet(headers).value ?? [];
  return (
    !exposed.includes("*") && !["vary", "age", "date"].every((name) => headers.has(name) || exposed.includes(name))
  );
}

/** Whether a response to GET may be stored, and could be of use. */
export function isStorable(response: Head): boolean {
  const { status, headers } = response;
  if (!mayStore(response) || answersConditions(status) || !isConstructible(response)) return false;
  const directives = CacheControl.safeGet(headers).value;
  const servesStale = directives?.staleWhileRevalidate || directives?.staleIfError;
  return Boolean(servesStale) || headers.has("etag") || headers.has("last-modified") || freshnessLifetime(response) > 0;
}

/** The headers of a response that may be stored and served again. */
export function storedHeaders(headers: Headers, credentialHeaders: readonly string[]): Headers {
  const noCache = CacheControl.safeGet(headers).value?.noCache;
  const named = [...(Connection.safeGet(headers).value ?? []), ...(typeof noCache === "object" ? noCache : [])];
  const leftOut = new Set([...neverStored, ...named, ...credentialHeaders]);
  return new Headers([...headers].filter(([name]) => !leftOut.has(name)));
}

/** Whether a 304 speaks of the stored response (§4.3.4). Compression on the way may have made its tag weak. */
export function confirms(notModified: Headers, stored: Headers): boolean {
  const [theirs, ours] = [notModified, stored].map((each) => ETag.safeGet(each).value?.tag ?? each.get(ETag.name));
  return theirs === null || ours === null || theirs === ours;
}

/** Stored headers, brought up to date by those of a 304 (§3.2). */
export function updatedHeaders(stored: Headers, notModified: Headers): Headers {
  const updates = [...notModified].filter(([name]) => !neverUpdated.includes(name));
  // The old Date and Age would make the response seem as old as it was.
  const replaced = new Set(["date", "age", ...updates.map(([name]) => name)]);
  return new Headers([...[...stored].filter(([name]) => !replaced.has(name)), ...updates]);
}

/** The milliseconds to keep a response: while it may be served, and a day more in which to revalidate it. */
export function keepingTime(stored: Stored): number {
  const { staleWhileRevalidate = 0, staleIfError = 0 } = CacheControl.safeGet(stored.headers).value ?? {};
  const lifetime = freshnessLifetime(stored, { responseTime: stored.responseTime });
  return Math.ceil(lifetime + Math.max(staleWhileRevalidate, staleIfError) + day) * 1000;
}

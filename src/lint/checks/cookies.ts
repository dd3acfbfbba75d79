// Cookies that browsers drop, replace or cut short (RFC 6265bis §5).
import { SetCookie } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { type Field, type Message, timeOf } from "../message.js";
import { isExposed } from "./target.js";

/** A cookie that a response sets. `lifetime` is in seconds, and a cookie for the session has none. */
export interface CookieLine {
  readonly field: Field;
  readonly cookie: SetCookie;
  readonly lifetime: number | undefined;
}

const longestLifetime = 400 * 86_400;

/** The cookies of a response, as far as they can be read. */
export function cookiesOf(message: Message): CookieLine[] {
  const now = timeOf(message);
  return (message.byKey.get("set-cookie") ?? []).flatMap((field) => {
    const cookie = SetCookie.safeParse(field.value).value;
    if (!cookie) return [];
    return { field, cookie, lifetime: cookie.maxAge ?? (cookie.expires && (cookie.expires.getTime() - now) / 1000) };
  });
}

/** Whether the line only removes a cookie. */
export function isRemoval({ lifetime }: CookieLine): boolean {
  return lifetime !== undefined && lifetime <= 0;
}

/** This site may set each cookie. What no site may set breaks the grammar of Set-Cookie, and is found there. */
export function* checkCookieOrigin(message: Message): Iterable<MessageIssue> {
  const { url } = message;
  if (!url) return;
  for (const { field, cookie } of cookiesOf(message)) {
    if (cookie.secure && isExposed(url)) yield issue("cookie-insecure-origin", field);
    if (cookie.domain && !`.${url.hostname}`.endsWith(`.${cookie.domain}`)) yield issue("cookie-foreign-domain", field);
  }
}

/** Each cookie lasts as long as it says: no later line replaces it, and no browser shortens it. */
export function* checkCookieLifetimes(message: Message): Iterable<MessageIssue> {
  const set = new Set<string>();
  for (const line of cookiesOf(message)) {
    const { field, cookie, lifetime = 0 } = line;
    const identity = JSON.stringify([cookie.name, cookie.domain, cookie.path, cookie.partitioned]);
    if (set.has(identity)) yield issue("cookie-set-twice", field);
    // To remove a cookie and then set it loses nothing.
    if (!isRemoval(line)) set.add(identity);
    // Expires is often worked out a moment after Date.
    if (lifetime > longestLifetime + (cookie.maxAge === undefined ? 60 : 0))
      yield issue("cookie-lifetime-capped", field);
  }
}

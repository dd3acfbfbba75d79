// Whether cookies are kept from plain http and from scripts (RFC 6265bis §4.1.2).
import { cookiesOf, isRemoval } from "../checks/cookies.js";
import { isLoopback } from "../checks/target.js";
import { issue, type MessageIssue } from "../codes/index.js";
import type { Message } from "../message.js";

/** A token against forged requests, which the page's script has to read and send back. */
const forScripts = /[cx]srf/i;

/** Each cookie that is set has Secure and HttpOnly. */
export function* checkCookieFlags(response: Message): Iterable<MessageIssue> {
  const isLocal = response.url !== undefined && isLoopback(response.url);
  for (const line of cookiesOf(response)) {
    if (isRemoval(line)) continue;
    const { field, cookie } = line;
    // Where browsers demand Secure, the check of the grammar reports its lack.
    const isDemanded =
      cookie.sameSite === "None" || cookie.partitioned || /^__(?:secure|host|http)-/i.test(cookie.name);
    if (!cookie.secure && !isLocal && !isDemanded) yield issue("cookie-without-secure", field);
    if (!cookie.httpOnly && !forScripts.test(cookie.name)) yield issue("cookie-without-httponly", field);
  }
}

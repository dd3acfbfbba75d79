// RFC 3986. Each rule yields its text as written.

import {
  Alias,
  Char,
  Chars,
  Expression,
  Literal,
  Optional,
  Or,
  Repeat,
  type Rule,
  Sequence,
  Text,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ipLiteral } from "./ip-addresses.js";

/** `pct-encoded = "%" HEXDIG HEXDIG` (RFC 3986 §2.1). */
export const pctEncoded = Alias("pct-encoded", Text(Literal("%"), Chars(/[\da-f]/i, 2, 2)));

/** Characters of a class, and percent-encoded ones. */
export function Encoded(set: RegExp, min = 0): Rule<string, never> {
  return Text(Repeat(Or(Chars(set), pctEncoded), { min }));
}

/** `scheme = ALPHA *( ALPHA / DIGIT / "+" / "-" / "." )` (RFC 3986 §3.1). */
export const scheme = Expression("scheme", Text(Char(/[a-z]/i), Chars(/[a-z\d+.-]/i, 0)));

/** `userinfo = *( unreserved / pct-encoded / sub-delims / ":" )` (RFC 3986 §3.2.1). */
export const userinfo = Expression("userinfo", Encoded(/[\w.~!$&'()*+,;=:-]/));

/** `reg-name = *( unreserved / pct-encoded / sub-delims )` (RFC 3986 §3.2.2). */
export const regName = Expression("reg-name", Encoded(/[\w.~!$&'()*+,;=-]/));

/** `host = IP-literal / IPv4address / reg-name` (RFC 3986 §3.2.2); every IPv4address is a reg-name too. */
export const host = Or("host", ipLiteral, regName);

/** `port = *DIGIT` (RFC 3986 §3.2.3). */
export const port = Expression("port", Chars(/\d/, 0));

/** `authority = [ userinfo "@" ] host [ ":" port ]` (RFC 3986 §3.2). */
export const authority = Expression(
  "authority",
  Text(Optional(userinfo, Literal("@")), host, Optional(Literal(":"), port)),
);

/** `segment = *pchar` (RFC 3986 §3.3). */
export const segment = Expression("segment", Encoded(/[\w.~!$&'()*+,;=:@-]/));

/** `path-abempty = *( "/" segment )` (RFC 3986 §3.3). */
export const pathAbempty = Expression("path-abempty", Text(Repeat(Sequence(Literal("/"), segment))));

const queryCharacters = Encoded(/[\w.~!$&'()*+,;=:@/?-]/);

/** `query = *( pchar / "/" / "?" )` (RFC 3986 §3.4). */
export const query = Expression("query", queryCharacters);

/** `fragment = *( pchar / "/" / "?" )` (RFC 3986 §3.5). */
export const fragment = Expression("fragment", queryCharacters);

/** `[ "?" query ]` */
export const optionalQuery = Optional(Literal("?"), query);
const optionalFragment = Optional(Literal("#"), fragment);
const networkPath = Sequence(Literal("//"), authority);

/**
 * `hier-part = "//" authority path-abempty / path-absolute / path-rootless / path-empty` (RFC 3986 §3).
 * Once "//" is ruled out, the last three are a first segment, perhaps empty, and a path-abempty.
 */
export const hierPart = Expression("hier-part", Text(Or(networkPath, segment), pathAbempty));

/**
 * `relative-part = "//" authority path-abempty / path-absolute / path-noscheme / path-empty` (RFC 3986 §4.2).
 * The same, but that the first segment has no colon.
 */
export const relativePart = Expression(
  "relative-part",
  Text(Or(networkPath, Encoded(/[\w.~!$&'()*+,;=@-]/)), pathAbempty),
);

/** `absolute-URI = scheme ":" hier-part [ "?" query ]` (RFC 3986 §4.3). */
export const absoluteUri = Expression("absolute-URI", Text(scheme, Literal(":"), hierPart, optionalQuery));

/** `partial-URI = relative-part [ "?" query ]` (RFC 9110 §4.1). */
export const partialUri = Expression("partial-URI", Text(relativePart, optionalQuery));

/** `URI = scheme ":" hier-part [ "?" query ] [ "#" fragment ]` (RFC 3986 §3). */
export const uri = Expression("URI", Text(absoluteUri, optionalFragment));

/** `relative-ref = relative-part [ "?" query ] [ "#" fragment ]` (RFC 3986 §4.2). */
export const relativeRef = Expression("relative-ref", Text(partialUri, optionalFragment));

/** `URI-reference = URI / relative-ref` (RFC 3986 §4.1). */
export const uriReference = Or("URI-reference", uri, relativeRef);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const absolute = [
    "https://example.com",
    "https://example.com/",
    "http://example.com/index.html",
    "https://www.example.com/search?q=caf%C3%A9+au+lait&lang=en",
    "https://api.example.com/items?page=2&per_page=100",
    "https://api.example.com/items?fields=id,name&sort=-date",
    "https://example.com/shop;jsessionid=1A2B?item=7",
    "https://example.com/wiki/Mercury_(planet)",
    "https://example.org/login?next=https://example.com/a%3Fb",
    "https://user:secret@example.com/private",
    "http://localhost:3000/a/b",
    "https://example.com:8443/files/my%20report.pdf",
    "http://[2001:db8::1]:8080/status",
    "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6",
    "mailto:ops@example.com",
  ];
  const partial = [
    "/",
    "/items?page=3",
    "/assets/app.css",
    "../up/one",
    "next.html",
    "?cursor=YWJj==",
    "//cdn.example.com/a.js",
  ];
  return [
    [scheme, ["https", "http", "ws", "wss"]],
    [
      regName,
      "example.com www.example.com api.example.org example.com. localhost xn--bcher-kva.example 192.0.2.1".split(" "),
    ],
    [port, ["80", "443", "8080", "8443"]],
    [absoluteUri, absolute],
    [partialUri, partial],
    [uri, [...absolute, "https://example.com/docs#intro", "https://example.com/app?tab=1#/users/7?edit"]],
    [relativeRef, [...partial, "#top", "/docs/guide#install"]],
    [uriReference, [...absolute, ...partial, "https://example.com/docs?v=2#intro", "#top"]],
  ];
}

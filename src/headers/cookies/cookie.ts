import { cookie } from "../../../grammar/generated/parsers.js";
import { trimBlanksEnd } from "../../../grammar/values/blanks.js";
import type { CookiePair } from "../../../grammar/values/cookie-storage.js";
import { emptyRecord } from "../../../grammar/values/records.js";
import { defineHeader } from "../define-header.js";
import { unwritable } from "../error.js";
import { writeList } from "../writing/tokens.js";
import { writePair } from "./pairs.js";

function writeCookies(cookies: Cookie, loose: boolean): string {
  const text = writeList(cookies, (each) => writePair(each, loose), "; ");
  return text || loose ? text : unwritable("at least one cookie");
}

export type Cookie = readonly CookiePair[];

/**
 * The cookies of a request (RFC 6265bis §4.2), in order and as sent. Lines that HTTP/2 split are put together again.
 * @example Cookie.parse("lang=fi; sid=abc") // [{ name: "lang", value: "fi" }, { name: "sid", value: "abc" }]
 */
export const Cookie = defineHeader({
  name: "Cookie",
  reference: "RFC 6265bis §4.2",
  direction: "request",
  lines: "list",
  combine: (lines) => trimBlanksEnd(lines.join("; ")),
  rule: cookie,
  format: writeCookies,
  writesStrictly: true,
});

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/**
 * Cookies by name, with no inherited keys. Of a repeated name the first counts, which browsers send for the longest
 * path (RFC 6265bis §5.8.3). An absent header gives an empty record.
 * @example cookieMap(Cookie.get(request)).sid
 */
export function cookieMap(cookies?: Cookie): Readonly<Record<string, string>>;
/**
 * Cookies by name. With `decode` the values are percent-decoded, and one that is no encoded UTF-8 stays as sent.
 * @example cookieMap(Cookie.parse("city=K%C3%B6ln; off=5%"), { decode: true }) // { city: "Köln", off: "5%" }
 */
export function cookieMap(
  cookies: Cookie | undefined,
  options: { readonly decode?: boolean | undefined } | undefined,
): Readonly<Record<string, string>>;
export function cookieMap(
  cookies: Cookie = [],
  options?: { readonly decode?: boolean | undefined },
): Readonly<Record<string, string>> {
  const map = emptyRecord();
  for (const { name, value } of cookies) map[name] ??= options?.decode ? decoded(value) : value;
  return map;
}

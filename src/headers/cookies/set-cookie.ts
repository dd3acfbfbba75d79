import { setCookie } from "../../../grammar/generated/parsers.js";
import { cookieMembers } from "../../../grammar/values/cookie-attributes.js";
import {
  type CookiePair,
  type ResponseCookie,
  type SameSite,
  storageFaults,
} from "../../../grammar/values/cookie-storage.js";
import { defineHeader } from "../define-header.js";
import { unwritable } from "../error.js";
import { writeDate } from "../writing/date.js";
import { writeSeconds } from "../writing/numbers.js";
import { definedEntries, isEmpty, noUnknown } from "../writing/objects.js";
import type { ParameterInput } from "../writing/parameters.js";
import { readBack } from "../writing/read-back.js";
import { writeList } from "../writing/tokens.js";
import { writePair, writePart } from "./pairs.js";

/** A cookie to set. A flag that is `false` is left out. */
export interface SetCookieInput extends CookiePair {
  readonly expires?: Date | undefined;
  /** Seconds. Zero or less removes the cookie. */
  readonly maxAge?: number | undefined;
  readonly domain?: string | undefined;
  readonly path?: string | undefined;
  readonly secure?: boolean | undefined;
  readonly httpOnly?: boolean | undefined;
  readonly sameSite?: SameSite | undefined;
  readonly partitioned?: boolean | undefined;
  readonly extensions?: ParameterInput | undefined;
}

function writeAttribute(name: string, value: string): string {
  return `; ${name}=${writePart(value)}`;
}

/** Only the default mode reads a negative age, which means the same as 0. */
function writeMaxAge(seconds: number, loose: boolean): string {
  if (seconds < 0) return loose ? `${seconds}` : "0";
  return writeSeconds(seconds);
}

function writeExtension([name, value]: [string, string]): string {
  if (!/^[^;= \t][^;=]*$/.test(name) || cookieMembers.includes(name.toLowerCase())) unwritable("an extension's name");
  return value === "" ? `; ${name}` : writeAttribute(name, value);
}

// biome-ignore format: one comparison on each line would hide how simple this is
const isMember = (key: string): boolean =>
  key === "name" || key === "value" || key === "path" || key === "secure" || key === "httpOnly" || key === "sameSite" ||
  key === "maxAge" || key === "expires" || key === "domain" || key === "extensions" || key === "partitioned";

const plainPath = /^\/[!-:<-~]{0,1000}$/;
const plainDomain = /^[a-z\d]+(?:[.-][a-z\d]+)*$/;

/** Attributes in their usual forms are known to be valid. Any other is judged by the rule, on a cookie of its own. */
function unusual(attribute: string, loose: boolean): string {
  if (!loose) readBack(setCookie, `a=b; Secure${attribute}`);
  return attribute;
}

function writeExpires(date: Date, loose: boolean): string {
  const attribute = `; Expires=${writeDate(date)}`;
  return date.getTime() >= 0 ? attribute : unusual(attribute, loose);
}

function writeDomain(domain: string, loose: boolean): string {
  const bare = domain[0] === "." ? domain.slice(1) : domain;
  const isPlain = typeof bare === "string" && bare.length < 64 && plainDomain.test(bare);
  return isPlain ? `; Domain=${bare}` : unusual(writeAttribute("Domain", bare), loose);
}

function writePath(path: string, loose: boolean): string {
  if (path === "/") return "; Path=/";
  return typeof path === "string" && plainPath.test(path)
    ? `; Path=${path}`
    : unusual(writeAttribute("Path", path), loose);
}

function writeSameSite(sameSite: SameSite, loose: boolean): string {
  if (sameSite === "Lax") return "; SameSite=Lax";
  if (sameSite === "None") return "; SameSite=None";
  return sameSite === "Strict" ? "; SameSite=Strict" : unusual(writeAttribute("SameSite", sameSite), loose);
}

function writeCookie(cookie: SetCookieInput, loose: boolean): string {
  noUnknown(cookie, isMember, "extensions");
  const { expires, maxAge, domain, path, sameSite, extensions } = cookie;
  let text = writePair(cookie, loose);
  if (expires !== undefined) text += writeExpires(expires, loose);
  if (maxAge !== undefined) text += `; Max-Age=${writeMaxAge(maxAge, loose)}`;
  if (domain !== undefined && domain !== null) text += writeDomain(domain, loose);
  if (path !== undefined) text += writePath(path, loose);
  if (cookie.secure) text += "; Secure";
  if (cookie.httpOnly) text += "; HttpOnly";
  if (sameSite !== undefined) text += writeSameSite(sameSite, loose);
  if (cookie.partitioned) text += "; Partitioned";
  if (!isEmpty(extensions)) text += unusual(writeList(definedEntries(extensions), writeExtension, ""), loose);
  const fault = !loose && storageFaults(cookie, true)[0];
  return fault ? unwritable(fault.expected) : text;
}

export type SetCookie = ResponseCookie;

/**
 * A cookie to store (RFC 6265bis §4.1), read as browsers do. `get` gives one for each line. Strict mode and `format`
 * refuse a cookie that browsers would drop, such as a `__Host-` cookie with a Domain.
 * @example SetCookie.format({ name: "__Host-id", value: "7", path: "/", secure: true }) // "__Host-id=7; Path=/; Secure"
 */
export const SetCookie = defineHeader({
  name: "Set-Cookie",
  reference: "RFC 6265bis §4.1",
  direction: "response",
  lines: "separate",
  ifMalformed: "ignore",
  rule: setCookie,
  format: writeCookie,
  writesStrictly: true,
});

// What a cookie must be for browsers to keep it (RFC 6265bis §5.7). Partitioned comes from CHIPS, and the `__Http-`
// prefixes from draft-ietf-httpbis-layered-cookies.

import type { Fault } from "../combinators/index.js";
import type { ParameterMap } from "./records.js";

/** Whether a cookie goes with requests that another site starts. */
export type SameSite = "Strict" | "Lax" | "None";

/** A cookie and its attributes. */
export interface ResponseCookie extends CookiePair {
  readonly expires?: Date;
  /** Seconds. It wins over `expires`; zero or less removes the cookie. */
  readonly maxAge?: number;
  /** In lower case, without a leading dot. */
  readonly domain?: string;
  readonly path?: string;
  readonly secure?: true;
  readonly httpOnly?: true;
  readonly sameSite?: SameSite;
  readonly partitioned?: true;
  /** The other attributes, such as Priority. One without a value is "". */
  readonly extensions: ParameterMap;
}

const tooLarge: Fault = { code: "cookie-too-large", expected: "at most 4096 bytes of name and value" };
const control: Fault = { code: "cookie-control", expected: "no control character" };
const notSecure: Fault = {
  code: "cookie-needs-secure",
  expected: "Secure, which SameSite=None and Partitioned need",
};
const securePrefix: Fault = { code: "cookie-prefix", expected: "Secure on a __Secure- cookie" };
const hostPrefix: Fault = { code: "cookie-prefix", expected: "Secure, Path=/ and no Domain on a __Host- cookie" };
const httpPrefix: Fault = { code: "cookie-prefix", expected: "Secure and HttpOnly on an __Http- cookie" };

/** All that `storageFaults` can find. */
export const allStorageFaults: readonly Fault[] = [tooLarge, control, notSecure, securePrefix, hostPrefix, httpPrefix];

/** What decides whether browsers keep a cookie. It is a cookie that was read, or one that is to be written. */
type Stored = CookiePair & { readonly [Key in Exclude<keyof ResponseCookie, keyof CookiePair>]?: unknown };

function prefixFaults({ name, value, secure, path, domain, httpOnly }: Stored): Fault[] {
  // A nameless cookie comes back as its value alone, so its value must not pose as a prefixed name.
  const breaks = (prefix: RegExp, met: unknown): boolean => prefix.test(name || value) && !(name && secure && met);
  return [
    breaks(/^__secure-/i, true) && securePrefix,
    breaks(/^__host-/i, path === "/" && !domain) && hostPrefix,
    breaks(/^__(host-)?http-/i, httpOnly) && httpPrefix,
  ].filter((fault) => !!fault);
}

/** A cookie that is to be written may have the word in any letter case. */
const isCrossSite = (sameSite: unknown): boolean => typeof sameSite === "string" && sameSite.toLowerCase() === "none";

/**
 * Each reason why browsers would drop a cookie, whichever site sent it. There is none for a cookie that they keep.
 * `isValid` says that the value has been checked already, so that it is not searched for control characters.
 */
export function storageFaults(cookie: Stored, isValid = false): Fault[] {
  const { name, value } = cookie;
  const faults: Fault[] = [];
  if (name.length + value.length > 4096) faults.push(tooLarge);
  if (!isValid && /[^\t -~\x80-\uffff]/.test(value)) faults.push(control);
  if (!cookie.secure && (cookie.partitioned || isCrossSite(cookie.sameSite))) faults.push(notSecure);
  if ((name || value)[1] === "_") faults.push(...prefixFaults(cookie));
  return faults;
}

/** A cookie's name and value, as sent: quotes and percent-encoding stay. A cookie without "=" has the name "". */
export interface CookiePair {
  readonly name: string;
  readonly value: string;
}

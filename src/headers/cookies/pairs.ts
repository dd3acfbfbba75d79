import type { CookiePair } from "../../../grammar/values/cookie-storage.js";
import { writeLike, writeToken } from "../writing/tokens.js";

const bareValue = /^[!#-+\--:<-[\]-~]*$/;
const quotedValue = /^"[!#-+\--:<-[\]-~]*"$/;

/** The text, if it cannot start another cookie or attribute. The strict rule judges the rest. */
export function writePart(text: string): string {
  return writeLike(/^[^;]*$/, text);
}

/** `name=value`. Cookies have no escapes, so a value is never encoded or quoted. */
export function writePair({ name, value }: CookiePair, loose: boolean): string {
  // A cookie without a name is sent as its value alone, where that cannot be taken for a pair.
  if (loose) return name === "" && /^[^=]+$/.test(value) ? value : `${name}=${value}`;
  if (typeof value === "string" && bareValue.test(value)) return `${writeToken(name)}=${value}`;
  const expected = "token=value, in ASCII without spaces, quotes, commas or backslashes";
  return `${writeToken(name)}=${writeLike(quotedValue, writePart(value), expected)}`;
}

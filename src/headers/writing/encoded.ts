import { escapeRawUtf8 } from "../../../grammar/values/charsets.js";
import { byteText, escapeByte } from "../../../grammar/values/percent.js";
import { unwritable } from "../error.js";

/** Every byte of the text's UTF-8 as `%XX`. */
export function percentEncode(text: string): string {
  if (/\p{Surrogate}/u.test(text)) unwritable("text without lone surrogates");
  return byteText(new TextEncoder().encode(text)).replace(/./gs, escapeByte);
}

/** Whether a quoted string carries the text to every reader unharmed. Other text needs the star form. */
export function isPrintableAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

const plainStart = /https?:\/\/[\w.-]+(?::\d+)?(?![^/?#])|\/(?!\/)/.source;
const plainRun = /[\w.~!$&'()*+,;=:@/?-]*/.source;
const plainPart = `${plainRun}(?:%[\\da-fA-F]{2}${plainRun})*`;
const plainUri = new RegExp(`^(?:${plainStart})${plainPart}(?:#${plainPart})?$`);

/** Whether the text is a web URL or a path of the usual kind, which is valid and has nothing left to encode. */
export function isPlainUri(text: string): boolean {
  return typeof text === "string" && plainUri.test(text);
}

/** A URI reference, with what it may not hold percent-encoded. What is encoded already stays as it is, and with `loose` all does. */
export function writeUri(text: string, loose = false): string {
  if (loose || isPlainUri(text)) return text;
  const reference = escapeRawUtf8(text);
  // Brackets belong around an IPv6 host alone, and only the first "#" starts a fragment.
  const authorityEnd = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i.exec(reference)?.[0].length ?? 0;
  const fragment = reference.indexOf("#");
  return reference.replace(/[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-fA-F]{2})/gu, (char, at) =>
    at === fragment || (at < authorityEnd && "[]".includes(char)) ? char : percentEncode(char),
  );
}

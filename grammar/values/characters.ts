import { fieldChar, quotedTextChar, tokenChar } from "../combinators/tokens.js";

const fieldText = new RegExp(`^${fieldChar.source}*$`);
const quotedText = new RegExp(`^${quotedTextChar.source}*$`);

const isTokenChar = Uint8Array.from({ length: 128 }, (_, code) => +tokenChar.test(String.fromCharCode(code)));

/** Where the token that starts at `from` ends. On texts as short as tokens are, a loop beats a regular expression. */
export function endOfToken(text: string, from: number): number {
  let at = from;
  while (at < text.length && isTokenChar[text.charCodeAt(at)] === 1) at++;
  return at;
}

/** Whether the text is a token (RFC 9110 §5.6.2). */
export function isToken(text: string): boolean {
  return text.length > 0 && endOfToken(text, 0) === text.length;
}

/** Whether a field value, and so a quoted string, can hold every character of the text (RFC 9110 §5.5). */
export function isFieldText(text: string): boolean {
  return fieldText.test(text);
}

/** Whether a quoted string can hold the text as it is, with no backslash. */
export function isQuotedText(text: string): boolean {
  return quotedText.test(text);
}

/** Takes the backslash out of `\"` and `\\`, and leaves any other, as in a Windows path. */
export function unescapeQuotes(text: string): string {
  return text.replace(/\\(["\\])/g, "$1");
}

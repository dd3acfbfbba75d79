// Each writer checks its own piece, so that a user's text can never become the next one.

import type { Rule } from "../../../grammar/combinators/index.js";
import { matches } from "../../../grammar/engine/reader.js";
import { isFieldText, isQuotedText, isToken } from "../../../grammar/values/characters.js";
import { unwritable } from "../error.js";

/** What a field value may hold, in words. */
export const fieldText = "Latin-1 text without control characters";

/** The text, if it is a token. */
export function writeToken(text: string): string {
  return typeof text === "string" && isToken(text) ? text : unwritable("a token");
}

/** The text as a quoted string. None can hold a character beyond Latin-1, so with `loose` such a text stays bare. */
export function writeQuoted(text: string, loose = false): string {
  if (typeof text === "string" && isQuotedText(text)) return `"${text}"`;
  if (isFieldText(text)) return `"${text.replace(/["\\]/g, "\\$&")}"`;
  return loose ? text : unwritable(fieldText);
}

/** The text as a token if it is one, and otherwise quoted. */
export function writeValue(text: string, loose = false): string {
  return typeof text === "string" && isToken(text) ? text : writeQuoted(text, loose);
}

/** The text, if a pattern matches it. `expected` says what that takes. */
export function writeLike(pattern: RegExp, text: string, expected = "text without separators"): string {
  return typeof text === "string" && pattern.test(text) ? text : unwritable(expected);
}

/** The text, if a rule accepts it strictly. `expected` says what that takes. */
export function writeMatching(rule: Rule, text: string, expected: string): string {
  return matches(rule, text) ? text : unwritable(expected);
}

/** The members of a list, each by `write`. */
export function writeList<Member>(
  members: readonly Member[],
  write: (member: Member) => string,
  separator = ", ",
): string {
  if (!Array.isArray(members)) unwritable("a list");
  let text: string | undefined;
  for (const member of members) text = text === undefined ? write(member) : text + separator + write(member);
  return text ?? "";
}

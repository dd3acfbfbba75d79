import type { Rule, Silent } from "./rule.js";
import { Or } from "./structure.js";
import { rule } from "./term.js";

/** ABNF compares literals without case, unless told otherwise. */
export interface LiteralOptions {
  readonly caseSensitive?: boolean;
}

/**
 * Exactly this text, in any letter case unless told otherwise. It yields nothing.
 * @example Literal("W/", { caseSensitive: true })
 */
export function Literal(text: string, options?: LiteralOptions): Rule<Silent, never> {
  return rule({ kind: "literal", text, ...options, valued: false });
}

/**
 * One of these words, the longest first. It yields the word as spelt here.
 * @example Keyword(["Strict", "Lax", "None"])
 */
export function Keyword<const Word extends string>(words: readonly Word[], options?: LiteralOptions): Rule<Word, never>;
/**
 * One of the keys of a record, the longest first. It yields that key's value.
 * @example Keyword({ "?0": false, "?1": true })
 */
export function Keyword<const Value extends string | number | boolean>(
  words: Readonly<Record<string, Value>>,
  options?: LiteralOptions,
): Rule<Value, never>;
export function Keyword(words: object, options?: LiteralOptions): Rule {
  const choices = Object.entries(words)
    .map(([key, value]): [string, string] => [Array.isArray(words) ? value : key, value])
    .sort(([a], [b]) => b.length - a.length)
    .map(([text, value]) => rule({ kind: "literal", text, value, ...options, valued: true }));
  return Or(...choices);
}

/**
 * A run of characters from a class, as long as it can be. It yields the text. No class matches CR, LF or NUL, even
 * a negated one: a rule that needs them says so with `Literal`.
 * @example Chars(/[a-z]/i, 1, 8)
 */
export function Chars(set: RegExp, min = 1, max = Infinity): Rule<string, never> {
  return rule({ kind: "chars", set, min, max, valued: true });
}

/**
 * One character from a class. It yields the character.
 * @example Char(/[+-]/)
 */
export function Char(set: RegExp): Rule<string, never> {
  return Chars(set, 1, 1);
}

/**
 * Everything up to one character, or to the end; perhaps nothing. It is `Chars` of every other character, compiled
 * to a search, which is faster on long runs.
 * @example Sequence(Literal("<"), Until(">"), Literal(">"))
 */
export function Until(stop: string): Rule<string, never> {
  const set = new RegExp(`[^${stop.replace(/[\]\\]/, "\\$&")}]`);
  return rule({ kind: "chars", set, stop, min: 0, max: Infinity, valued: true });
}

/** `Chars` for a run that is usually 15 characters or more. It is compiled to a sticky pattern, which wins from there on. */
export function LongRun(set: RegExp, min: 0 | 1 = 1): Rule<string, never> {
  return rule({ kind: "chars", set, long: true, min, max: Infinity, valued: true });
}

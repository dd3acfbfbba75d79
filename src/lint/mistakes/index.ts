// Names and words that are well formed, but probably not what was meant.
import { isToken } from "../../../grammar/values/characters.js";
import { issue, type MessageIssue } from "../codes/index.js";
import type { Field, Message } from "../message.js";
import { rowsByHeader } from "./places/index.js";
import type { Place } from "./places/row.js";
import type { Mistake } from "./vocabulary.js";
import { headerNames, methods } from "./words/names.js";

type Found = readonly [word: string, mistake: Mistake];

const piece = /[^\s,;="()<>]+/g;

function addMistakes(places: readonly Place[], found: Found[]): void {
  for (const [vocabulary, words] of places) {
    for (const word of Array.isArray(words) ? words : [words]) {
      const mistake = typeof word === "string" && word !== "" && vocabulary(word);
      if (mistake) found.push([word, mistake]);
    }
  }
}

/**
 * Gives the offset of each word that it is asked for, since a typed value does not tell. It takes a word's copies from
 * the last one back, as attributes and parameters stand after the URL or the cookie's value that may hold it too.
 */
function locator(text: string): (word: string) => number | undefined {
  const offsets = new Map<string, number[]>();
  for (const { 0: found, index } of text.toLowerCase().matchAll(piece)) {
    if (!offsets.get(found)?.push(index)) offsets.set(found, [index]);
  }
  return (word) => offsets.get(word.toLowerCase().match(piece)?.[0] ?? "")?.pop();
}

/** Checks the words in one line of a shipped header. A line that the default mode cannot read has none. */
export function checkWords(field: Field, maxLength: number | undefined): MessageIssue[] {
  const { definition, value: text } = field;
  const rows = definition && rowsByHeader.get(definition);
  const value = rows && definition.safeParse(text, { maxLength }).value;
  if (!rows || value === undefined) return [];
  const found: Found[] = [];
  for (const row of rows) addMistakes(row.placesOf(value), found);
  if (found.length === 0) return [];
  const offsetOf = locator(text);
  return found
    .map(([word, { code, message, fix }]) =>
      issue(code, field, { offset: offsetOf(word) ?? 0, message, fix, reference: definition.reference }),
    )
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
}

/** Checks the name of a header that has no definition. */
export function checkName(field: Field): MessageIssue[] {
  const { header, name } = field;
  const mistake = header && !name.startsWith(":") && headerNames(name);
  if (!mistake) return [];
  return [issue("misspelt-header", field, { message: mistake.message, fix: mistake.fix })];
}

/** Checks the spelling of a request's method. */
export function checkMethodName({ kind, method }: Message): MessageIssue[] {
  const mistake = kind === "request" && method && isToken(method) && methods(method);
  if (!mistake) return [];
  return [issue(mistake.code, {}, { message: mistake.message, fix: mistake.fix, reference: "RFC 9110 §9.1" })];
}

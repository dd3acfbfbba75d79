// The rows of the table that says where a header has words, and which vocabulary judges them.
import type { Header } from "../../../headers/header.js";
import type { Vocabulary } from "../vocabulary.js";

/** A word of a value or a list of them, with their vocabulary. What is absent, empty or no text is passed over. */
export type Place = readonly [vocabulary: Vocabulary, words: unknown];

/** A header, and some of the places in its typed value. */
export interface Row {
  readonly header: Header;
  placesOf(value: unknown): readonly Place[];
}

type HeaderOf<Value> = Header<Value, never, string, unknown>;

/** The rows of headers that have one type of value. */
export function rows<Value>(headers: readonly HeaderOf<Value>[], placesOf: (value: Value) => Place[]): Row[] {
  return headers.map((header) => ({ header, placesOf }));
}

/** For a value that is a word, or a list of words. */
export function plain(headers: readonly HeaderOf<string | readonly string[]>[], words: Vocabulary): Row[] {
  return rows(headers, (value) => [[words, value]]);
}

type MemberOf<Each> = Each extends HeaderOf<infer Value> ? (Value extends readonly (infer One)[] ? One : Value) : never;

/** For a value that has words in its member `key`, or a list of such values. */
export function member<Each extends HeaderOf<object>>(
  headers: readonly Each[],
  key: keyof MemberOf<Each>,
  words: Vocabulary,
): Row[] {
  return rows<object>(headers, (value) =>
    (Array.isArray(value) ? value : [value]).map((one) => [words, Reflect.get(one, key)]),
  );
}

function otherNamesIn(value: unknown, names: string[] = []): string[] {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return names;
  if (Array.isArray(value)) {
    for (const member of value) otherNamesIn(member, names);
    return names;
  }
  for (const key of Object.keys(value)) {
    const inner = Reflect.get(value, key);
    if (key === "extensions" || key === "parameters") for (const name in inner) names.push(name);
    else otherNamesIn(inner, names);
  }
  return names;
}

/** For the names under `extensions` or `parameters` anywhere in a value, which is where a misspelt one ends up. */
export function named(headers: readonly Header[], names: Vocabulary): Row[] {
  return rows(headers, (value) => [[names, otherNamesIn(value)]]);
}

import * as fc from "fast-check";

/** Delimiters, and numbers and escapes that are not quite right. */
const troublemakers = [
  ...",; \t\"\\=()<>/*:-_.%'0aA@[]{}?#+\xe9\xa0",
  ", ",
  "99999999999999999999",
  "e9",
  "0x",
  "%zz",
  "%ff",
];

/** What no header may hold, and characters whose case or width trips parsers. */
const unsendables = [..."\r\n\0\x01\x7f\u212a\u{1f600}", "\ud800"];

type Edit = (text: string, at: number, length: number, piece: string) => string;

const edits: readonly Edit[] = [
  (text, at, _, piece) => text.slice(0, at) + piece + text.slice(at),
  (text, at, length) => text.slice(0, at) + text.slice(at + length),
  (text, at, _, piece) => text.slice(0, at) + piece + text.slice(at + 1),
  (text, at) => text.slice(0, at),
  (text, at, length) => text.slice(0, at + length) + text.slice(at),
  (text, at, length) => text.slice(0, at) + text.slice(at, at + length).toUpperCase() + text.slice(at + length),
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at) => text.slice(at),
  (text, at, _, piece) => text.slice(0, at) + text.slice(at).replace(/[\w.]+/, piece),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/[\w.]+/, ""),
  (text) => `${text}, ${text}`,
];

/** A place in a text. Three in four are at an end or beside a delimiter, where parsers decide what comes next. */
function placeIn(text: string, choice: number): number {
  const edges = Array.from(text.matchAll(/^|$|(?=\W)|(?<=\W)/g), ({ index }) => index);
  const among = choice >> 2;
  return (choice % 4 > 0 ? edges[among % edges.length] : undefined) ?? among % (text.length + 1);
}

/** The texts, each after one or two small edits. With `unsendable`, some edits add what no header may hold. */
export function mutated(texts: fc.Arbitrary<string>, unsendable = true): fc.Arbitrary<string> {
  const edit = fc.tuple(
    fc.constantFrom(...edits),
    fc.nat(3999),
    fc.integer({ min: 1, max: 8 }),
    fc.constantFrom(...troublemakers, ...(unsendable ? unsendables : [])),
  );
  return fc
    .tuple(texts, fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }))
    .map(([original, steps]) =>
      steps.reduce((text, [apply, place, length, piece]) => apply(text, placeIn(text, place), length, piece), original),
    );
}

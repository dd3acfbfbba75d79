// The header lines of a fuzzed request.
import * as fc from "fast-check";
import { trimBlanks } from "../../../grammar/values/blanks.js";
import { isFieldText } from "../../../grammar/values/characters.js";
import type { Header } from "../../headers/header.js";
import { brokenText, validText } from "../arbitraries.js";
import type { Line, Settings } from "./options.js";

/** With more headers in a request, one of them would nearly always get it refused. */
const mostTogether = 6;

/** Whether the lines have one of a header, whose name is given in lower case. */
export function hasLine(lines: readonly Line[], name: string): boolean {
  return lines.some(([each]) => each.toLowerCase() === name);
}

/** A header that holds any text has no broken values. */
function canDraw(texts: fc.Arbitrary<string>): boolean {
  try {
    fc.sample(texts, { numRuns: 3, seed: 0 });
    return true;
  } catch {
    return false;
  }
}

function lineOf(header: Header): fc.Arbitrary<Line> {
  const [valid, broken] = [validText(header), brokenText(header, { unsendable: false })];
  const texts = canDraw(broken) ? fc.oneof({ arbitrary: valid, weight: 3 }, { arbitrary: broken, weight: 2 }) : valid;
  // A user's rule may accept characters that no header can hold.
  return texts.map((text) => [header.name, trimBlanks([...text].filter(isFieldText).join(""))]);
}

/** Valid and broken values of the headers: one alone, several together, and one repeated, alone or among others. */
export function fuzzedLines(headers: readonly Header[]): fc.Arbitrary<readonly Line[]> {
  const kinds = [...new Set(headers)].map((header) => lineOf(header));
  const alone = fc.oneof(...kinds).map((line) => [line]);
  const repeated = fc
    .constantFrom(...kinds)
    .chain((kind) =>
      fc.oneof(
        { arbitrary: fc.array(kind, { minLength: 2, maxLength: 3 }), weight: 3 },
        { arbitrary: kind.map((line) => [line, line]), weight: 1 },
      ),
    );
  const together = fc
    .shuffledSubarray(kinds, { minLength: Math.min(2, kinds.length), maxLength: Math.min(mostTogether, kinds.length) })
    .chain((chosen) => fc.tuple(...chosen));
  return fc.oneof(
    { arbitrary: alone, weight: 4 },
    { arbitrary: together, weight: 4 },
    { arbitrary: repeated, weight: 1 },
    { arbitrary: fc.tuple(together, repeated).map((parts) => parts.flat()), weight: 1 },
  );
}

/** The fuzzed lines, after the fixed ones that they leave in place. Fixed cookies stay, since they hold the login. */
export function withFixed(fuzzed: readonly Line[], { fixed }: Settings): Line[] {
  return [...fixed.filter(([name]) => name === "cookie" || !hasLine(fuzzed, name)), ...fuzzed];
}

/** The lines as Fetch has them, which joins those of one name. */
export function headersOf(lines: readonly Line[]): Headers {
  return new Headers(lines.map(([name, value]): [string, string] => [name, value]));
}

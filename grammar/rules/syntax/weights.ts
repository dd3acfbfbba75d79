// How much a choice is wanted (RFC 9110 §12.4.2), as the Accept family and TE say it.

import {
  Char,
  Chars,
  Expression,
  type Fault,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  type Reading,
  Sequence,
  Skip,
  Text,
  Tolerated,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { bareParameter, repeatedParameter } from "../../departures.js";
import { addFirst } from "../../values/records.js";
import { parameterEnd } from "./lists.js";
import { equals, parameterValue, semicolon } from "./parameters.js";
import { lowercaseToken, tokenEnd } from "./tokens.js";

const looseWeight: Fault = { code: "loose-weight", expected: "a weight from 0 to 1, with at most three decimals" };

/** `qvalue = ( "0" [ "." 0*3DIGIT ] ) / ( "1" [ "." 0*3("0") ] )` (RFC 9110 §12.4.2). */
export const qvalue = Or(
  "qvalue",
  Mapped([Literal("0"), Optional(Literal("."), Chars(/\d/, 0, 3))], (digits = "") =>
    digits.length === 1 ? (digits.charCodeAt(0) - 48) / 10 : +`0.${digits}`,
  ),
  Mapped([Literal("1"), Optional(Literal("."), Skip(Chars(/0/, 0, 3)))], () => 1),
);

// Java's HttpURLConnection sends q=.2. A weight above 1 is read as 1.
const anyDecimal = Mapped([Chars(/[\d.]/)], (text) => (+text >= 0 ? Math.min(+text, 1) : undefined));

// Clients that format numbers by their locale send q=0,9. Read as two members, that would forbid what was wanted.
const commaDecimal = Mapped([Char(/[01]/), Literal(","), Chars(/\d/), parameterEnd], (whole, fraction) =>
  Math.min(+`${whole}.${fraction}`, 1),
);

const qParameter = Sequence(
  Literal("q"),
  equals,
  Or(
    Sequence(Not(commaDecimal), qvalue, parameterEnd),
    Tolerated(looseWeight, Or(commaDecimal, Within(parameterValue, anyDecimal))),
  ),
);

/** `weight = OWS ";" OWS "q=" qvalue` (RFC 9110 §12.4.2). */
export const weight = Expression("weight", semicolon, qParameter);

/** A member's weight until its q parameter is read. */
export const unsetWeight = -1;

/** Gives a member its weight or a parameter. Of repeats, the first counts. */
export function addWeightOrParameter<Range extends { q: number; parameters: Record<string, string> }>(
  range: Range,
  parameter: number | [string, string] | undefined,
  reading: Reading,
): Range | undefined {
  if (typeof parameter === "object") return addFirst(range.parameters, parameter[0], parameter[1], reading) && range;
  if (parameter === undefined) return range;
  if (range.q !== unsetWeight) return reading.tolerate(repeatedParameter, range);
  range.q = parameter;
  return range;
}

// RFC 7231's accept-ext could come without a value.
const rangeParameter = Expression(
  "parameter",
  Not(Literal("q"), tokenEnd),
  lowercaseToken,
  Or(Sequence(equals, parameterValue), Tolerated(bareParameter, Text())),
);

/** What follows a semicolon in a member that has both parameters and a weight. */
export const weightOrParameter = Or(qParameter, rangeParameter);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[qvalue, "0 0.0 0.000 0.001 0.1 0.25 0.5 0.8 0.9 0.999 1 1.0 1.000".split(" ")]];
}

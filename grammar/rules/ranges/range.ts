// Range requests (RFC 9110 §14.1, §14.2).

import {
  Chars,
  End,
  Expression,
  type Fault,
  Field,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  Sequence,
  Token,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { commaOrSemicolon, List, memberEnd } from "../syntax/lists.js";
import { saturatedInteger } from "../syntax/numbers.js";
import { equals } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { bws } from "../syntax/whitespace.js";

/** What a range counts, in lower case (RFC 9110 §14.1). */
export type RangeUnit = "bytes" | (string & {});

/** From `start` up to and including `end`, or to the last unit; or the last `suffix` units. */
export type RangeSpec = { readonly start: number; readonly end?: number } | { readonly suffix: number };

/** The parts of a representation that a request asks for (RFC 9110 §14.1.1). */
export interface RangesSpecifier {
  readonly unit: RangeUnit;
  readonly ranges: readonly RangeSpec[];
  /** Where a unit other than bytes has a syntax of its own: all its ranges, as written. `ranges` is then empty. */
  readonly other?: readonly string[];
}

export const disordered: Fault = { code: "invalid-range", expected: "start <= end < length" };

export const dash = Sequence(bws, Literal("-"));

// first-pos = 1*DIGIT, and so are last-pos and suffix-length
const position = Expression("digits", saturatedInteger);

/** `int-range = first-pos "-" [ last-pos ]` (RFC 9110 §14.1.1). The last must not be below the first. Both stop at 2^53 - 1. */
export const intRange = Expression(
  "int-range",
  Mapped(
    [position, dash, Optional(bws, position)],
    (start, end, reading): Exclude<RangeSpec, { suffix: number }> | undefined =>
      end === undefined ? { start } : end < start ? reading.refuse(disordered) : { start, end },
  ),
);

/** `suffix-range = "-" suffix-length` (RFC 9110 §14.1.1). */
export const suffixRange = Expression(
  "suffix-range",
  Mapped([Literal("-"), position], (suffix) => ({ suffix })),
);

/** `other-range`: visible characters but the comma, for units with a syntax of their own (RFC 9110 §14.1.1). */
export const otherRange = Expression("other-range", Chars(/[!-+\--~]/));

/** The form of an int-range or a suffix-range, whatever the order of its positions. */
const numericRange = Or(Sequence(Chars(/\d/), Literal("-"), Chars(/\d/, 0)), Sequence(Literal("-"), Chars(/\d/)));

/** `ranges-specifier = range-unit "=" range-set` (RFC 9110 §14.1.1). */
export const rangesSpecifier = Or(
  "ranges-specifier",
  Mapped(
    [
      Not(Literal("bytes=")),
      lowercaseToken,
      Literal("="),
      Not(List(numericRange, { min: 1 }), End()),
      List(otherRange, { min: 1 }),
    ],
    (unit, other): RangesSpecifier => ({ unit, ranges: [], other }),
  ),
  Mapped(
    [Word(Token(), ["bytes"]), equals, List(Or(intRange, suffixRange), { min: 1, separator: commaOrSemicolon })],
    (unit, ranges): RangesSpecifier => ({ unit, ranges }),
  ),
);

/** `range-unit = token` (RFC 9110 §14.1), in lower case. */
export const rangeUnit = Expression("range-unit", lowercaseToken);

/** `range-spec = int-range / suffix-range / other-range` (RFC 9110 §14.1.1). The last is yielded as text. */
export const rangeSpec = Or("range-spec", Sequence(Or(intRange, suffixRange), memberEnd), otherRange);

/** `range-set = 1#range-spec` (RFC 9110 §14.1.1). */
export const rangeSet = Expression("range-set", List(rangeSpec, { min: 1 }));

// Range = ranges-specifier
export const range = Field("Range", rangesSpecifier, { compileFor: "speed" });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [rangeUnit, ["bytes", "items"]],
    [
      rangesSpecifier,
      [
        "bytes=0-499",
        "bytes=0-",
        "bytes=0-0",
        "bytes=500-",
        "bytes=-500",
        "bytes=-1",
        "bytes=0-15",
        "bytes=2-5",
        "bytes=10-19",
        "bytes=32-63",
        "bytes=500-999",
        "bytes=1048576-2097151",
        "bytes=0-0,-1",
        "bytes=500-700, 601-999",
        "bytes=90-99,0-9,20-",
        "items=0-24",
      ],
    ],
  ];
}

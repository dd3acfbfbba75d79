// RFC 9110 §14.4

import {
  Alias,
  Char,
  Expression,
  type Fault,
  Field,
  Literal,
  Mapped,
  Or,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { exactInteger } from "../syntax/numbers.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { bws } from "../syntax/whitespace.js";
import { dash, disordered, type RangeUnit } from "./range.js";

/** The part of a representation that a message holds (RFC 9110 §14.4). */
export interface EnclosedRange {
  /** It is "" where the sender left it out. */
  readonly unit: RangeUnit;
  /** Absent, like `end`, where no range could be satisfied. */
  readonly start?: number;
  /** The last position that is included. */
  readonly end?: number;
  /** The length of the whole, where it is known. */
  readonly length?: number;
}
const unitSeparator: Fault = { code: "range-unit-separator", expected: "a space after the unit" };

// A position or a length, which must be exact: a client puts the content together by them.
const count = Expression("digits", exactInteger);

/** `range-resp = incl-range "/" ( complete-length / "*" )` (RFC 9110 §14.4). The range must lie within the length. */
export const rangeResp = Expression(
  "range-resp",
  Mapped(
    [count, dash, bws, count, bws, Literal("/"), bws, Or(count, Literal("*"))],
    (start, end, length, reading): Omit<EnclosedRange, "unit"> | undefined => {
      if (end < start || end >= (length ?? Infinity)) return reading.refuse(disordered);
      return length === undefined ? { start, end } : { start, end, length };
    },
  ),
);

/** `unsatisfied-range`: a star, a slash and the complete length (RFC 9110 §14.4). */
export const unsatisfiedRange = Expression(
  "unsatisfied-range",
  Mapped([Literal("*/"), count], (length) => ({ length })),
);

const missingUnit: Fault = { code: "missing-unit", expected: "a unit such as bytes, before the range" };

// Some servers copy the equals sign from Range.
const unit = Sequence(
  Alias("range-unit", lowercaseToken),
  Or(Literal(" "), Tolerated(unitSeparator, Skip(Char(/[=:\t]/)))),
  bws,
);

// Content-Range = range-unit SP ( range-resp / unsatisfied-range )
export const contentRange = Field(
  "Content-Range",
  Mapped(
    [Or(unit, Tolerated(missingUnit, Text())), Or(rangeResp, unsatisfiedRange)],
    (name, range): EnclosedRange => ({ unit: name, ...range }),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      contentRange,
      [
        "bytes 0-499/1234",
        "bytes 500-1233/1234",
        "bytes 0-0/1",
        "bytes 42-1233/*",
        "bytes */1234",
        "bytes */0",
        "bytes 4294967296-4294967299/8589934592",
        "items 0-24/319",
      ],
    ],
  ];
}

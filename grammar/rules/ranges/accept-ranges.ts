import { Expression, Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { Forgiving } from "../syntax/forgiving.js";
import { List, NonEmpty, parameterEnd, SimpleList } from "../syntax/lists.js";
import { type RangeUnit, rangeUnit } from "./range.js";

/** `acceptable-ranges = 1#range-unit` (RFC 9110 §14.3). */
export const acceptableRanges = Expression("acceptable-ranges", List(rangeUnit, { min: 1 }));

// Accept-Ranges = acceptable-ranges
export const acceptRanges = Field<readonly ("none" | RangeUnit)[]>(
  "Accept-Ranges",
  Expression(
    "acceptable-ranges",
    Forgiving(rangeUnit, (member) => NonEmpty(SimpleList(member, 1)), { end: parameterEnd }),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[acceptRanges, ["bytes", "none", "bytes, items"]]];
}

// A header for each number: those of draft-ietf-httpapi-ratelimit-headers-06 §3, and the X- headers that came before.

import {
  Chars,
  Digits,
  type Fault,
  Field,
  Literal,
  Mapped,
  Or,
  Refined,
  Repeat,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { type Item, itemField, sfItem } from "../structured-fields/fields.js";
import { ItemField } from "../structured-fields/headers.js";
import { memberSyntax } from "../structured-fields/syntax.js";
import { httpDate } from "../syntax/dates.js";
import { spacedComma } from "../syntax/lists.js";
import { fractionalDelay } from "../syntax/numbers.js";
import { dateTime, withinYears } from "../syntax/timestamps.js";
import { quotaUnits, seconds } from "./amounts.js";

const listedPolicies: Fault = { code: "earlier-draft", expected: "one number; the policies after it are left out" };

// A policy has a window. A bare number after a comma is a second line, and nothing says which of the two counts.
const policy = Mapped([sfItem], (item): Item | undefined =>
  Object.keys(item.parameters).length > 0 ? item : undefined,
);

// Up to draft 3 the policies follow the limit, as in `10, 10;w=1, 50;w=60`.
const limitAndPolicies = Tolerated(
  listedPolicies,
  Digits(1, 15),
  Skip(Repeat(Sequence(spacedComma, policy), { min: 1 })),
);

// More decimals than a Decimal has.
const longFraction = Tolerated(
  fractionalDelay,
  Mapped([Text(Chars(/\d/, 1, 14), Literal("."), Chars(/\d/))], (text) => Math.ceil(+text)),
);

const units = plain(quotaUnits);
const delay = plain(seconds);

// RateLimit-Limit = sf-integer, which is zero or more, and so are the next four
export const rateLimitLimit = ItemField("RateLimit-Limit", units, limitAndPolicies);
export const xRateLimitLimit = ItemField("X-RateLimit-Limit", units, limitAndPolicies);
export const rateLimitRemaining = ItemField("RateLimit-Remaining", units);
export const xRateLimitRemaining = ItemField("X-RateLimit-Remaining", units);
export const rateLimitReset = ItemField("RateLimit-Reset", delay, longFraction);

// X-RateLimit-Reset = 1*15DIGIT / date-time / HTTP-date, which are the forms that the draft's survey found
export const xRateLimitReset = Field<number | Date>(
  "X-RateLimit-Reset",
  Or(
    Mapped([Or(dateTime, httpDate)], withinYears),
    Refined(itemField, delay, () => memberSyntax(delay, "x-ratelimit-reset")),
    longFraction,
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[xRateLimitReset, ["0", "60", "1718000000", "1718000000000", "2026-06-10T06:13:20Z"]]];
}

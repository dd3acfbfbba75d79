// gRPC over HTTP2, "Requests".

import { Digits, Expression, type Fault, Field, Keyword, Mapped } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

const zeroTimeout: Fault = { code: "zero-timeout", expected: "a positive number" };

/** The nanoseconds in each unit, the longest first. */
export const timeoutUnits = { H: 36e11, M: 6e10, S: 1e9, m: 1e6, u: 1e3, n: 1 };

/** So many of a unit, in milliseconds. Each way takes one rounding at most, so that equal times give equal numbers. */
export function inMilliseconds(count: number, unit: number): number {
  return unit < 1e6 ? count / (1e6 / unit) : count * (unit / 1e6);
}

// Timeout = TimeoutValue TimeoutUnit
export const grpcTimeout = Field(
  "grpc-timeout",
  Mapped(
    [
      Expression("TimeoutValue", Digits(1, 8)),
      Expression("TimeoutUnit", Keyword(timeoutUnits, { caseSensitive: true })),
    ],
    (count, unit, reading) => (count > 0 ? inMilliseconds(count, unit) : reading.tolerate(zeroTimeout, 0)),
    [zeroTimeout],
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[grpcTimeout, ["1S", "100m", "30M", "1H", "500u", "99999999n"]]];
}

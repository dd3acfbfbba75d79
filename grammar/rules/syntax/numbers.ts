import {
  Chars,
  Digits,
  Expression,
  type Fault,
  Literal,
  Mapped,
  Optional,
  Sequence,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

export const tooLarge: Fault = { code: "too-large", expected: "a number below 2^53" };
export const fractionalDelay: Fault = { code: "fractional-delay", expected: "whole seconds" };

/** 1*DIGIT, refused where a number cannot hold it exactly. */
export const exactInteger = Mapped([Digits()], (value, reading) =>
  value <= Number.MAX_SAFE_INTEGER ? value : reading.refuse(tooLarge),
);

/** The value that stands for "for ever" (RFC 9111 §1.2.2). */
export const maxDeltaSeconds = 2 ** 31;

/**
 * `delta-seconds = 1*DIGIT` (RFC 9111 §1.2.2).
 * Rate limiters send fractions. They are rounded up, so that nobody comes back early.
 */
export const deltaSeconds = Expression(
  "delta-seconds",
  Mapped([Digits(), Optional(Tolerated(fractionalDelay, Literal("."), Chars(/\d/)))], (whole, fraction) => {
    const seconds = fraction !== undefined && /[1-9]/.test(fraction) ? whole + 1 : whole;
    return Math.min(seconds, maxDeltaSeconds);
  }),
);

const secondsUnit: Fault = { code: "stray-unit", expected: "seconds without a unit" };

/** `deltaSeconds`, and the "s" that configuration files have after it. Any other unit stays unread. */
export const looseSeconds = Sequence(deltaSeconds, Optional(Tolerated(secondsUnit, Literal("s"))));

/** `delta-seconds` for a header that browsers read, which take no fraction. */
export const wholeSeconds = Expression(
  "delta-seconds",
  Mapped([Digits()], (seconds) => Math.min(seconds, maxDeltaSeconds)),
);

/** 1*DIGIT, for a limit or a position. One that a number cannot hold exactly is read as the largest that it can. */
export const saturatedInteger = Mapped([Digits()], (value) => Math.min(value, Number.MAX_SAFE_INTEGER));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[deltaSeconds, ["0", "1", "60", "120", "3600", "86400", "31536000"]]];
}

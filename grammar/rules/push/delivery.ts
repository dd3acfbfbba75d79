// How a push service delivers a message (RFC 8030 §5).

import { Chars, Expression, Field, Keyword } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { wholeSeconds } from "../syntax/numbers.js";

// TTL = 1*DIGIT, of which a value that is too large is read as 2^31, as delta-seconds is
export const ttl = Field("TTL", wholeSeconds);

/** How soon a push message matters, from the least to the most. */
export type UrgencyOption = "very-low" | "low" | "normal" | "high";

// Urgency = urgency-option
// urgency-option = "very-low" / "low" / "normal" / "high"
export const urgency = Field<UrgencyOption>(
  "Urgency",
  Expression("urgency-option", Keyword(["very-low", "low", "normal", "high"])),
);

// Topic = token, of at most 32 characters from the alphabet of base64url
export const topic = Field("Topic", Chars(/[\w-]/, 1, 32));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[topic, ["upd", "new-mail", "score_42"]]];
}

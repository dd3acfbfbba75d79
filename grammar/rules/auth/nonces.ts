import { Chars, Expression, Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

// DPoP-Nonce = nonce
// nonce = 1*NQCHAR (RFC 9449 §8.1)
export const dpopNonce = Field("DPoP-Nonce", Expression("nonce", Chars(/[!#-[\]-~]/)));

// Replay-Nonce = 1*base64url (RFC 8555 §6.5.1)
export const replayNonce = Field("Replay-Nonce", Chars(/[\w-]/));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [dpopNonce, ["eyJ7S_zG.eyJH0-Z.HX4w-7v", "5f2b9c1e-77aa"]],
    [replayNonce, ["oFvnlFP1wIhRlYS2jTaXbA", "Zx-9_k3LmQ0"]],
  ];
}

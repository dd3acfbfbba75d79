import { Chars, type Fault, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { plain } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { string } from "../structured-fields/scalars.js";

const unquotedKey: Fault = { code: "unquoted-value", expected: "a key in double quotes" };

// Stripe and the APIs that follow it send the key bare. A comma is where two lines were joined.
const bareKey = Tolerated(unquotedKey, Chars(/[ !#-+\--~]/));

// Idempotency-Key = sf-string
export const idempotencyKey = ItemField("Idempotency-Key", plain(string), bareKey);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[idempotencyKey, ['"8e03978e-40d5-43e8-bc93-6894a57f9324"', '"order-1042:retry"']]];
}

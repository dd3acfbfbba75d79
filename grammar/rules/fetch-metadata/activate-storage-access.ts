// Storage Access Headers, "The Activate-Storage-Access HTTP Response Header".

import { Literal, type Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined } from "../../shapes/shape.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { either, limited, mismatch, spelled, string, token } from "../structured-fields/scalars.js";

/** How a browser is to use a grant of storage access that it has. */
export interface StorageActivation extends Extensible {
  /** "load" uses it for this document, and "retry" repeats the request with cookies. */
  readonly action: "load" | "retry" | (string & {});
  /** The origin whose request may be repeated, or "*" for any. "retry" needs it. */
  readonly allowedOrigin?: string;
}

// The wildcard is a Token. As a String it matches no origin.
const anOrigin = "*, or an origin as a String";
const allowedOrigin = either(
  anOrigin,
  limited(spelled(Literal("*"), token), anOrigin, (text) => text === "*"),
  limited(string, anOrigin, (text) => text !== "*"),
);

function withOrigin(activation: StorageActivation, reading: Reading): StorageActivation | undefined {
  const isVoid = activation.action === "retry" && activation.allowedOrigin === undefined;
  return isVoid ? mismatch("allowed-origin after retry", reading) : activation;
}

// Activate-Storage-Access = sf-token, with parameters
export const activateStorageAccess = ItemField(
  "Activate-Storage-Access",
  refined(withNamedParameters<StorageActivation, "action">("action", token, { allowedOrigin }), { read: withOrigin }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[activateStorageAccess, ["load", 'retry; allowed-origin="https://example.com"', "retry;allowed-origin=*"]]];
}

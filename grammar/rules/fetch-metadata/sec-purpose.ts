import type { TypicalTexts } from "../../combinators/typical.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { ItemField } from "../structured-fields/headers.js";
import { boolean, token } from "../structured-fields/scalars.js";

/** Why a request is made before the user needs it. */
export interface RequestPurpose extends Extensible {
  readonly purpose: "prefetch" | (string & {});
  /** Whether the page will also be rendered ahead of time. */
  readonly prerender?: boolean;
  /** Whether the request came through a proxy that hides the client's address. */
  readonly anonymousClientIp?: boolean;
}

// Sec-Purpose = sf-token, with parameters
export const secPurpose = ItemField(
  "Sec-Purpose",
  withNamedParameters<RequestPurpose, "purpose">("purpose", token, { prerender: boolean, anonymousClientIp: boolean }),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[secPurpose, ["prefetch", "prefetch;prerender", "prefetch;anonymous-client-ip"]]];
}

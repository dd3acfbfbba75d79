// Service Workers, Appendix B.

import { Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { OneOf } from "../syntax/words.js";
import { referenceValue } from "../uri/references.js";

export const onlyScript = { script: "script" } as const;

// Service-Worker = %s"script"
export const serviceWorker = Field("Service-Worker", OneOf(onlyScript));

// Service-Worker-Allowed = URI-reference
export const serviceWorkerAllowed = Field("Service-Worker-Allowed", referenceValue, { takesCommas: true });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[serviceWorkerAllowed, ["/", "/app/", "../", "https://example.com/app/"]]];
}

import { Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { referenceValue } from "../uri/references.js";

// SourceMap = URI-reference
export const sourceMap = Field("SourceMap", referenceValue, { takesCommas: true });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      sourceMap,
      [
        "app.js.map",
        "/maps/main.css.map?v=3",
        "https://example.com/app.js.map",
        "data:application/json;base64,eyJ2ZXJzaW9uIjozfQ==",
      ],
    ],
  ];
}

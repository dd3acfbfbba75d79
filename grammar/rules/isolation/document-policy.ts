import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable, recordOf } from "../../shapes/shape.js";
import { type Extensible, withNamedParameters } from "../structured-fields/containers.js";
import { DictionaryField } from "../structured-fields/headers.js";
import { boolean, decimal, either, integer, token, tokenOrString } from "../structured-fields/scalars.js";

/** How one of a browser's configuration points is set (Document Policy). */
export interface DocumentSetting extends Extensible {
  /** Text is a Token. A Decimal keeps its wrapper, since a browser takes no Integer in its place. */
  readonly value: boolean | number | string | { readonly decimal: number };
  /** The name, in Reporting-Endpoints, of the place that reports go to, or "none". */
  readonly reportTo?: string;
}

const expected = "a Boolean, a Token, an Integer or a Decimal";
const setting = either(expected, either(expected, boolean, token), either(expected, decimal, integer));

// Document-Policy = sf-dictionary, of settings by configuration point
export const documentPolicy = DictionaryField(
  "Document-Policy",
  recordOf(withNamedParameters<DocumentSetting, "value">("value", setting, { reportTo: ignorable(tokenOrString) })),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      documentPolicy,
      [
        "force-load-at-top",
        "js-profiling, document-write=?0;report-to=main",
        'oversized-images=2.0, *;report-to="default"',
      ],
    ],
  ];
}

import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable, recordOf } from "../../shapes/shape.js";
import { plain } from "../structured-fields/containers.js";
import { DictionaryField } from "../structured-fields/headers.js";
import { url } from "../structured-fields/scalars.js";

// Reporting-Endpoints = sf-dictionary, of URLs by name
export const reportingEndpoints = DictionaryField("Reporting-Endpoints", recordOf(ignorable(plain(url))));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      reportingEndpoints,
      ['default="https://example.com/reports"', 'csp="/reports?type=csp", main="https://example.org/r"'],
    ],
  ];
}

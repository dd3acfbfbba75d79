import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable } from "../../shapes/shape.js";
import { plain } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { url } from "../structured-fields/scalars.js";

// Speculation-Rules = sf-list, of URLs
export const speculationRules = ListField("Speculation-Rules", ignorable(plain(url)));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[speculationRules, ['"/rules.json"', '"/rules/prefetch.json", "https://example.com/prerender.json"']]];
}

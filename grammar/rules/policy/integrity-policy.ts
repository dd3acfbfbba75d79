import type { TypicalTexts } from "../../combinators/typical.js";
import { dictionaryOf, innerListOf, plain } from "../structured-fields/containers.js";
import type { Dictionary } from "../structured-fields/fields.js";
import { DictionaryField } from "../structured-fields/headers.js";
import { token } from "../structured-fields/scalars.js";

/** What a page may load only with integrity metadata (Subresource Integrity). */
export interface IntegrityRequirements {
  readonly blockedDestinations?: readonly ("script" | "style" | (string & {}))[];
  /** Where the metadata may come from. The default is "inline". */
  readonly sources?: readonly ("inline" | (string & {}))[];
  /** The names, in Reporting-Endpoints, of the places that reports go to. */
  readonly endpoints?: readonly string[];
  /** The other members, where there are some. */
  readonly extensions?: Dictionary;
}

const tokens = plain(innerListOf(plain(token)));
const requirements = dictionaryOf<IntegrityRequirements>({
  blockedDestinations: tokens,
  sources: tokens,
  endpoints: tokens,
});

// Integrity-Policy = sf-dictionary, of Inner Lists of Tokens, and so is Integrity-Policy-Report-Only
export const integrityPolicy = DictionaryField("Integrity-Policy", requirements);
export const integrityPolicyReportOnly = DictionaryField("Integrity-Policy-Report-Only", requirements);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const policies = [
    "blocked-destinations=(script)",
    "blocked-destinations=(script style), sources=(inline), endpoints=(main)",
  ];
  return [
    [integrityPolicy, policies],
    [integrityPolicyReportOnly, policies],
  ];
}

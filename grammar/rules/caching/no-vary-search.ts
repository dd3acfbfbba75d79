// The No-Vary-Search HTTP Caching Extension (draft-ietf-httpbis-no-vary-search).

import type { Fault, Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined } from "../../shapes/shape.js";
import { percentDecode } from "../../values/percent-text.js";
import { dictionaryOf, innerListOf, plain } from "../structured-fields/containers.js";
import type { Dictionary } from "../structured-fields/fields.js";
import { DictionaryField } from "../structured-fields/headers.js";
import { boolean, mismatch, string, tolerating } from "../structured-fields/scalars.js";

/** Which differences between two queries leave the response the same. Names are decoded, as in `URLSearchParams`. */
export interface QueryVariance {
  /** `true` where the order of the parameters makes no difference. */
  readonly keyOrder?: boolean;
  /** The parameters that make no difference. Earlier drafts have `true` for all but those in `except`. */
  readonly params?: readonly string[] | boolean;
  /** The only parameters that make a difference. */
  readonly except?: readonly string[];
  /** The other members, where there are some. */
  readonly extensions?: Dictionary;
}

const booleanParams: Fault = { code: "earlier-draft", expected: "a list in params, or else except alone" };

const names = innerListOf(plain(refined(string, { read: (name) => percentDecode(name.replaceAll("+", " ")) })));

const variance = dictionaryOf<QueryVariance>({
  keyOrder: plain(boolean),
  params: plain(tolerating(names, booleanParams, (raw) => (typeof raw === "boolean" ? raw : undefined))),
  except: plain(names),
});

function withOneList(value: QueryVariance, reading: Reading): QueryVariance | undefined {
  const { params = true, except } = value;
  return except && params !== true ? mismatch("params or except, and not both", reading) : value;
}

// No-Vary-Search = sf-dictionary
export const noVarySearch = DictionaryField("No-Vary-Search", refined(variance, { read: withOneList }));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [noVarySearch, ['params=("utm_source" "utm_medium")', 'key-order, except=("id")', 'params=("caf%C3%A9+au+lait")']],
  ];
}

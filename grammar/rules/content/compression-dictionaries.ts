// Compression Dictionary Transport (RFC 9842 §2).

import { Chars, Literal, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined } from "../../shapes/shape.js";
import { dictionaryOf, innerListOf, plain } from "../structured-fields/containers.js";
import type { Dictionary } from "../structured-fields/fields.js";
import { DictionaryField, ItemField } from "../structured-fields/headers.js";
import { bytes, limited, spelled, string, token } from "../structured-fields/scalars.js";

const id = plain(limited(string, "at most 1024 characters", (text) => text.length <= 1024));

/** A response's offer to serve as a compression dictionary. */
export interface DictionaryOffer {
  /** A URL pattern for the requests that may use the dictionary. */
  readonly match: string;
  /** The Fetch destinations that may use it. The default, none, means all. */
  readonly matchDest: readonly string[];
  /** What clients send back in Dictionary-ID. The default is "". */
  readonly id: string;
  /** The default is "raw". */
  readonly type: "raw" | (string & {});
  /** The other members, where there are some. */
  readonly extensions?: Dictionary;
}

const offer = dictionaryOf<Partial<DictionaryOffer> & Pick<DictionaryOffer, "match">>(
  { match: plain(string), matchDest: plain(innerListOf(plain(string))), id, type: plain(token) },
  ["match"],
);

// Use-As-Dictionary = sf-dictionary, which must have a match
export const useAsDictionary = DictionaryField(
  "Use-As-Dictionary",
  refined(offer, {
    read: ({ match, ...others }): DictionaryOffer => ({ match, matchDest: [], id: "", type: "raw", ...others }),
  }),
);

const sha256 = spelled(Sequence(Literal(":"), Chars(/[a-z\d+/]/i, 43, 43), Literal("=:")), bytes);

// Available-Dictionary = sf-binary, of a SHA-256 hash
export const availableDictionary = ItemField(
  "Available-Dictionary",
  plain(limited(sha256, "32 bytes", (hash) => hash.length === 32)),
);

// Dictionary-ID = sf-string
export const dictionaryId = ItemField("Dictionary-ID", id);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      useAsDictionary,
      [
        'match="/app/*/main.js"',
        'match="/product/*", match-dest=("document" "frame")',
        'match="/api/(a|b)/:id", id="dictionary-12345", type=raw',
      ],
    ],
    [dictionaryId, ['"dictionary-12345"', '"v2"']],
    [
      availableDictionary,
      [":LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ=:", ":47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=:"],
    ],
  ];
}

// Digest Fields (RFC 9530).

import { Digits, Literal, Or } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { recordOf, type Shape } from "../../shapes/shape.js";
import { plain } from "../structured-fields/containers.js";
import type { Dictionary } from "../structured-fields/fields.js";
import { DictionaryField } from "../structured-fields/headers.js";
import { between, bytes, spelled } from "../structured-fields/scalars.js";

/** A value for each hashing algorithm (RFC 9530 §5). There are no inherited keys. */
export type ByAlgorithm<Value> = Readonly<Record<string, Value>> & {
  readonly "sha-256"?: Value;
  readonly "sha-512"?: Value;
};

const digests: Shape<ByAlgorithm<Uint8Array>, Dictionary> = recordOf(plain(bytes));
const weights: Shape<ByAlgorithm<number>, Dictionary> = recordOf(
  plain(spelled(Or(Literal("10"), Digits(1, 1)), between(0, 10))),
);

// Content-Digest = sf-dictionary, of Byte Sequences by algorithm, and so is Repr-Digest
export const contentDigest = DictionaryField("Content-Digest", digests);
export const reprDigest = DictionaryField("Repr-Digest", digests);

// Want-Content-Digest = sf-dictionary, of Integers from 0 to 10 by algorithm, and so is Want-Repr-Digest
export const wantContentDigest = DictionaryField("Want-Content-Digest", weights);
export const wantReprDigest = DictionaryField("Want-Repr-Digest", weights);

// Unencoded-Digest and Want-Unencoded-Digest have the same forms (draft-ietf-httpbis-unencoded-digest §3, §4)
export const unencodedDigest = DictionaryField("Unencoded-Digest", digests);
export const wantUnencodedDigest = DictionaryField("Want-Unencoded-Digest", weights);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const sums = [
    "sha-256=:LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ=:",
    "sha-512=:m3HSJL1i83hdltRq0+o9czGb+8KJDKra4t/3JRlnPKcjI8PZm6XBHXx6zG4UuMXaDEZjR1wuXDre9G9zvN7AQw==:",
    "md5=:1B2M2Y8AsgTpgAmY7PhCfg==:, sha-256=:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=:",
  ];
  const wishes = ["sha-256=1", "sha-512=3, sha-256=10, md5=0"];
  return [
    [contentDigest, sums],
    [reprDigest, sums],
    [unencodedDigest, sums],
    [wantContentDigest, wishes],
    [wantReprDigest, wishes],
    [wantUnencodedDigest, wishes],
  ];
}

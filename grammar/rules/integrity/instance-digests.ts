// Instance digests (RFC 3230), with the algorithms that RFC 5843 adds.

import {
  Chars,
  Expression,
  type Fault,
  Field,
  Keyword,
  Literal,
  Mapped,
  Not,
  Or,
  QuotedString,
  type Reading,
  Sequence,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { encodeBase64 } from "../../values/base64.js";
import { addFirst, emptyRecord } from "../../values/records.js";
import { base64 } from "../syntax/base64.js";
import { List } from "../syntax/lists.js";
import { exactInteger } from "../syntax/numbers.js";
import { lowercaseToken } from "../syntax/tokens.js";

export const hashAlgorithms = ["md5", "sha", "sha-256", "sha-512"] as const;
export const sumAlgorithms = ["unixsum", "unixcksum"] as const;

type Output = Uint8Array | number | string;
type Pair = readonly [algorithm: string, output: Output];

/** Digests by algorithm, in lower case. That of an unknown one is text, since each has an encoding of its own. */
export type InstanceDigests = Readonly<Record<string, Output>> & {
  readonly [Name in (typeof hashAlgorithms)[number]]?: Uint8Array;
} & { readonly [Name in (typeof sumAlgorithms)[number]]?: number };

const hashSizes = { md5: 16, sha: 20, "sha-256": 32, "sha-512": 64 };

const hexDigest: Fault = { code: "hex-digest", expected: "base64, and not hex" };
const wrongSize: Fault = { code: "wrong-size", expected: "as many bytes as the algorithm gives" };

/** Senders write hex too. It passes for base64, and only its length tells. */
function readHash(algorithm: keyof typeof hashSizes, bytes: Uint8Array, reading: Reading): Pair | undefined {
  const size = hashSizes[algorithm];
  if (bytes.length === size) return [algorithm, bytes];
  const text = encodeBase64(bytes);
  if (text.length !== 2 * size || /[^\da-f]/i.test(text)) return reading.refuse(wrongSize);
  return reading.tolerate(hexDigest, [algorithm, Uint8Array.from(text.match(/../g) ?? [], (byte) => +`0x${byte}`)]);
}

const equals = Literal("=");
const hash = Keyword(hashAlgorithms);
const sum = Keyword(sumAlgorithms);

// Any other output is a quoted string, or has no ";" and no "," (§4.1.1).
const otherOutput = Or(QuotedString(), Chars(/[!#-+\--:<-~]/));

// instance-digest = digest-algorithm "=" <encoded digest output>
const instanceDigest = Or(
  "instance-digest",
  Mapped([hash, equals, base64], readHash, [hexDigest]),
  Sequence(sum, equals, exactInteger),
  Sequence(Not(Or(hash, sum), equals), Expression("digest-algorithm", lowercaseToken), equals, otherOutput),
);

function readDigests(pairs: readonly Pair[], reading: Reading): InstanceDigests | undefined {
  const record = emptyRecord<Output>();
  return pairs.every(([algorithm, output]) => addFirst(record, algorithm, output, reading)) ? record : undefined;
}

// Digest = #instance-digest
// A bad member is not left out: the digest that it stood for would go unchecked.
export const digest = Field("Digest", Mapped([List(instanceDigest)], readDigests, [repeatedParameter]));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      instanceDigest,
      [
        "SHA-256=LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ=",
        "sha-512=m3HSJL1i83hdltRq0+o9czGb+8KJDKra4t/3JRlnPKcjI8PZm6XBHXx6zG4UuMXaDEZjR1wuXDre9G9zvN7AQw==",
        "SHA=qvTGHdzF6KLavt4PO0gs2a6pQ00=",
        "md5=XUFAKrxLKna5cZ2REBfFkg==",
        "UNIXsum=30637",
        "adler32=03da0195",
      ],
    ],
  ];
}

// The tus protocol, version 1.0.0. It gives its syntax in words.

import {
  Chars,
  Digits,
  End,
  Expression,
  Field,
  Literal,
  Mapped,
  Optional,
  Or,
  type Reading,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { emptyMember, repeatedParameter } from "../../departures.js";
import { decodeRawUtf8 } from "../../values/charsets.js";
import { byteText } from "../../values/percent.js";
import { addFirst, emptyRecord } from "../../values/records.js";
import { base64 } from "../syntax/base64.js";
import { ForgivingList } from "../syntax/forgiving.js";

/** Values by their keys, in which letter case counts. A value is text, or bytes where it is no UTF-8. */
export type Metadata = Readonly<Record<string, string | Uint8Array>>;

type Pair = readonly [key: string, value: Uint8Array | undefined];

function textOrBytes(bytes: Uint8Array): string | Uint8Array {
  const text = byteText(bytes);
  return /[\x80-\xff]/.test(text) ? (decodeRawUtf8(text) ?? bytes) : text;
}

function readMetadata(pairs: readonly Pair[], reading: Reading): Metadata | undefined {
  const record = emptyRecord<string | Uint8Array>();
  return pairs.every(([key, bytes]) => addFirst(record, key, bytes ? textOrBytes(bytes) : "", reading))
    ? record
    : undefined;
}

// pair = key [ SP base64 ], where a key has no space and no comma
const pair = Expression("pair", Expression("key", Chars(/[!-+\--~\x80-\xff]/)), Optional(Literal(" "), base64));

// Clients send an empty value where they have no metadata.
const noPairs = Tolerated(
  emptyMember,
  Mapped([End()], (): readonly Pair[] => []),
);

// Upload-Metadata = 1#pair
export const uploadMetadata = Field(
  "Upload-Metadata",
  Mapped([Or(ForgivingList(pair, 1), noPairs)], readMetadata, [repeatedParameter]),
);

// Tus-Resumable = 1*DIGIT "." 1*DIGIT "." 1*DIGIT, a semantic version
export const tusResumable = Field("Tus-Resumable", Text(Digits(), Literal("."), Digits(), Literal("."), Digits()));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [pair, ["filename cmVwb3J0LnBkZg==", "name csOpc3Vtw6kgMi50eHQ=", "filetype aW1hZ2UvcG5n", "is_confidential"]],
    [tusResumable, ["1.0.0", "0.2.2"]],
  ];
}

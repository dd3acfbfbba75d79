// Fastly's reference page gives no grammar: keys have spaces between them, and hold any other character.

import {
  Chars,
  Expression,
  type Fault,
  Field,
  Mapped,
  Repeat,
  Rws,
  Sequence,
  Skip,
  Text,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { strayCommas } from "../syntax/lists.js";

const longKey: Fault = { code: "long-key", expected: "a key of at most 1024 bytes; Fastly reads none from here on" };

const keyPiece = Chars(/[!-+\--~\x80-\xff]/);

// A key may hold a comma. One at its end is where two lines were joined.
const surrogateKeyText = Expression(
  "key",
  Mapped(
    [Text(keyPiece, Repeat(Sequence(Chars(/,/), keyPiece)))],
    (key, reading) => (key.length > 1024 ? reading.tolerate(longKey, key) : key),
    [longKey],
  ),
);

const separator = Sequence(Skip(Chars(/,/, 0, 1)), Rws(), strayCommas);

// Surrogate-Key = key *( [ "," ] RWS key )
export const surrogateKey = Field(
  "Surrogate-Key",
  Sequence(strayCommas, Repeat(surrogateKeyText, { min: 1, separator }), strayCommas),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[surrogateKeyText, ["all", "posts", "post-42", "user/7", "product:1042", "/blog/index.html"]]];
}

import { Char, Chars, type Fault, Field, Mapped, Or, Repeat, Text, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { decodeRawUtf8 } from "../../values/charsets.js";
import { decodeUtf8 } from "../../values/percent.js";
import { pctEncoded } from "../uri/uri.js";

const unencoded: Fault = { code: "unencoded-text", expected: "percent-encoding for % and for text beyond ASCII" };

// slugtext = %x20-7E / LWS, in which "%" starts an encoded byte
const slugtext = Or("slugtext", Chars(/[\t -$&-~]/), pctEncoded, Tolerated(unencoded, Char(/[%\x80-\xff]/)));

// Slug = *slugtext
export const slug = Field(
  "Slug",
  Mapped([Text(Repeat(slugtext))], (text, reading) =>
    decodeUtf8((decodeRawUtf8(text) ?? text).replace(/%(?![\da-f]{2})/gi, "%25"), reading),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[slug, ["My first post", "The Beach at S%C3%A8te", "100%25 cotton", "photo-2024.jpg"]]];
}

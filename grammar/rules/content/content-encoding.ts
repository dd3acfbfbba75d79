import { Expression, Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { SimpleList } from "../syntax/lists.js";
import { lowercaseToken } from "../syntax/tokens.js";

/** `content-coding = token` (RFC 9110 §8.4.1), in lower case. */
export const contentCoding = Expression("content-coding", lowercaseToken);

/** A transformation of the content, in lower case. */
export type ContentCoding = "gzip" | "br" | "zstd" | "deflate" | "compress" | "dcb" | "dcz" | (string & {});

// Content-Encoding = #content-coding
export const contentEncoding = Field<readonly ContentCoding[]>("Content-Encoding", SimpleList(contentCoding));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[contentCoding, ["gzip", "br", "zstd", "deflate", "compress", "x-gzip", "dcb", "dcz", "aes128gcm"]]];
}

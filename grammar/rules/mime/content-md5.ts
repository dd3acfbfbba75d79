import { Chars, Field, Literal, Mapped, Or, Tolerated } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { decodeBase64 } from "../../values/base64.js";
import { missingPadding } from "../syntax/base64.js";

// Content-MD5 = the base64 of a 128-bit digest (RFC 1864 §2)
export const contentMd5 = Field(
  "Content-MD5",
  Mapped([Chars(/[a-z\d+/]/i, 22, 22), Or(Literal("=="), Tolerated(missingPadding))], decodeBase64),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[contentMd5, ["XUFAKrxLKna5cZ2REBfFkg==", "1B2M2Y8AsgTpgAmY7PhCfg=="]]];
}

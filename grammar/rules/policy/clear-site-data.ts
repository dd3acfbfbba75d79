import { Field, Mapped, QuotedString, Text } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { unescapeQuotes } from "../../values/characters.js";
import { Forgiving } from "../syntax/forgiving.js";
import { ExactList } from "../syntax/lists.js";

/** A kind of data that a browser keeps for an origin. */
export type SiteDataType = "cache" | "cookies" | "storage" | "executionContexts" | "clientHints" | "*" | (string & {});

// Browsers compare the text as it stands, so `"cach\e"` is not "cache", and keeps its backslash.
const quotedType = Mapped([Text(QuotedString())], (text) => unescapeQuotes(text.slice(1, -1)));

// Clear-Site-Data = 1#quoted-string
export const clearSiteData = Field<readonly SiteDataType[]>(
  "Clear-Site-Data",
  Forgiving(quotedType, (member) => ExactList(member, 1)),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[quotedType, ['"cache"', '"cookies"', '"storage"', '"executionContexts"', '"clientHints"', '"*"']]];
}

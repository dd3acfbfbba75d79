// What the user prefers: User Preference Media Features Client Hints Headers, and the Save Data API.

import { Keyword } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined, type Shape } from "../../shapes/shape.js";
import { plain } from "../structured-fields/containers.js";
import type { StructuredMember } from "../structured-fields/fields.js";
import { ItemField, RefinedListField } from "../structured-fields/headers.js";
import { mismatch, oftenUnquoted, Quoted, spelled, token } from "../structured-fields/scalars.js";

/** One of the words as a String. Chromium sends it without the quotes. */
function preference<const Word extends string>(words: readonly Word[]): Shape<Word, StructuredMember> {
  return plain(
    refined(spelled(Quoted(Keyword(words, { caseSensitive: true })), oftenUnquoted), {
      read: (text, reading) => words.find((word) => word === text) ?? mismatch(words.join(" or "), reading),
    }),
  );
}

// Sec-CH-Prefers-Color-Scheme = "light" / "dark", as an sf-string
export const secChPrefersColorScheme = ItemField("Sec-CH-Prefers-Color-Scheme", preference(["light", "dark"]));

// Sec-CH-Prefers-Reduced-Motion = "no-preference" / "reduce", as an sf-string
export const secChPrefersReducedMotion = ItemField(
  "Sec-CH-Prefers-Reduced-Motion",
  preference(["no-preference", "reduce"]),
);

/** Of tokens that conflict, the last counts. */
function isOn(tokens: readonly string[]): boolean {
  const words = tokens.map((each) => each.toLowerCase());
  return words.lastIndexOf("on") > words.lastIndexOf("off");
}

// Save-Data = sf-list, of Tokens
export const saveData = RefinedListField("Save-Data", plain(token), { read: isOn });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[saveData, ["on", "off"]]];
}

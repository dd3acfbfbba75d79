import { Ahead, Char, type Reading, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { refined } from "../../shapes/shape.js";
import { isToken } from "../../values/characters.js";
import { plain } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { mismatch, spelled, token } from "../structured-fields/scalars.js";
import { fieldName } from "../syntax/tokens.js";

function readName(name: string, reading: Reading): string | undefined {
  return isToken(name) ? name.toLowerCase() : mismatch("a field name", reading);
}

const hintName = plain(refined(spelled(Sequence(Ahead(Char(/[a-z*]/i)), fieldName), token), { read: readName }));

// Accept-CH = sf-list, of field names as Tokens, and so is Critical-CH
export const acceptCh = ListField("Accept-CH", hintName);
export const criticalCh = ListField("Critical-CH", hintName);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const hints = ["Sec-CH-UA-Model", "Sec-CH-UA-Platform-Version, Sec-CH-UA-Arch", "Sec-CH-DPR, Sec-CH-Width, ECT"];
  return [
    [acceptCh, hints],
    [criticalCh, hints],
  ];
}

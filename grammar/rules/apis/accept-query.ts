import { Ahead, Char, type Reading, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { matches } from "../../engine/reader.js";
import { recordOf, refined } from "../../shapes/shape.js";
import { withParameterRecord } from "../structured-fields/containers.js";
import { ListField } from "../structured-fields/headers.js";
import { either, mismatch, Quoted, spelled, string, token, tokenOrString } from "../structured-fields/scalars.js";
import { type MediaType, typeAndSubtype } from "../syntax/media-types.js";

function readRange(text: string, reading: Reading): string | undefined {
  const valid = matches(typeAndSubtype, text) && (!text.startsWith("*/") || text === "*/*");
  return valid ? text.toLowerCase() : mismatch("a media range", reading);
}

// A Token starts with a letter or a star, so a type such as 3gpp/x needs a String.
const rangeText = either(
  "a Token or a String",
  spelled(Sequence(Ahead(Char(/[a-z*]/i)), typeAndSubtype), token),
  spelled(Quoted(typeAndSubtype), string),
);

// Accept-Query = sf-list, of media ranges with their parameters
export const acceptQuery = ListField(
  "Accept-Query",
  withParameterRecord<MediaType, "mediaType">(
    "mediaType",
    refined(rangeText, { read: readRange, reads: [typeAndSubtype] }),
    recordOf(tokenOrString),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      acceptQuery,
      ['application/sql;charset="UTF-8"', '"application/jsonpath", application/x-www-form-urlencoded', "text/*, */*"],
    ],
  ];
}

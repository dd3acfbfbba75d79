import {
  Expression,
  type Fault,
  Field,
  Fold,
  Keyword,
  Literal,
  Mapped,
  Optional,
  Or,
  Ows,
  Sequence,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { emptyRecord } from "../../values/records.js";
import { comma, memberEnd } from "../syntax/lists.js";
import { type MediaType, typeAndSubtype } from "../syntax/media-types.js";
import { addWeightOrParameter, unsetWeight, weightOrParameter } from "../syntax/weights.js";
import { PreferenceList } from "./preferences.js";

/** A media type, or a range such as "text/*", and how much it is wanted. */
export interface MediaRange extends MediaType {
  readonly q: number;
}
const looseRange: Fault = { code: "loose-range", expected: "*/*" };

/**
 * `media-range = type "/" subtype parameters` (RFC 9110 §12.5.1); a star stands for any, and "q" is the weight wherever
 * it stands.
 */
export const mediaRange = Expression(
  "media-range",
  Mapped(
    [
      Fold(
        Mapped([Or(typeAndSubtype, Tolerated(looseRange, Keyword({ "*": "*/*" })))], (mediaType) => ({
          mediaType,
          q: unsetWeight,
          parameters: emptyRecord(),
        })),
        [Ows(), Literal(";"), Ows(), Optional(weightOrParameter)],
        addWeightOrParameter,
        { tolerates: [repeatedParameter] },
      ),
    ],
    (range): MediaRange => {
      if (range.q === unsetWeight) range.q = 1;
      return range;
    },
  ),
);

// Accept = #( media-range [ weight ] )
export const accept = Field("Accept", PreferenceList(Sequence(mediaRange, memberEnd), comma), { compileFor: "speed" });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      mediaRange,
      [
        "*/*",
        "*/*;q=0.8",
        "text/*;q=0.5",
        "text/html",
        "text/html;level=1;q=0.7",
        "text/html;q=0",
        "application/json",
        "application/json; charset=utf-8",
        "application/xml;q=0.9",
        "application/xhtml+xml",
        'application/vnd.api+json; ext="https://example.com/a"; q=0.9',
        "image/webp",
      ],
    ],
  ];
}

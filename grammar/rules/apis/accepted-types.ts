import { Expression, Field, Mapped, type Reading } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { bareParameter, repeatedParameter } from "../../departures.js";
import { everyOf } from "../../values/every.js";
import { type NameAndValue, pairsToRecord } from "../../values/pairs.js";
import { looseParameters } from "../syntax/directives.js";
import { Forgiving, ForgivingList } from "../syntax/forgiving.js";
import { List, NonEmpty } from "../syntax/lists.js";
import { type MediaType, typeAndSubtype } from "../syntax/media-types.js";

type WrittenType = readonly [mediaType: string, parameters: readonly NameAndValue[] | undefined];

// media-type = type "/" subtype parameters
const writtenType = Expression("media-type", typeAndSubtype, looseParameters);

function readTypes(types: readonly WrittenType[], reading: Reading): readonly MediaType[] | undefined {
  return everyOf(types, ([mediaType, pairs = []]) => {
    const parameters = pairsToRecord(pairs, reading);
    const type = parameters && { mediaType, parameters };
    return pairs.some(([, value]) => value === undefined) ? reading.tolerate(bareParameter, type) : type;
  });
}

const departures = [repeatedParameter, bareParameter];

// Accept-Patch = 1#media-type
export const acceptPatch = Field(
  "Accept-Patch",
  Mapped([Forgiving(writtenType, (member) => NonEmpty(List(member, { min: 1 })))], readTypes, departures),
);

// Accept-Post = #media-range
export const acceptPost = Field("Accept-Post", Mapped([ForgivingList(writtenType)], readTypes, departures));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      writtenType,
      [
        "application/json-patch+json",
        "application/merge-patch+json; charset=utf-8",
        "text/turtle",
        "image/*",
        'application/ld+json; profile="https://example.com/a"',
      ],
    ],
  ];
}

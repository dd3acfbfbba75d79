import {
  Ahead,
  Expression,
  Field,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  Repeat,
  type Rule,
  Sequence,
  Skip,
  Token,
  Tolerated,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter, wrongSeparator } from "../../departures.js";
import { languageRange, localeSuffix } from "../syntax/languages.js";
import { commaOrSemicolon, memberEnd, parameterEnd } from "../syntax/lists.js";
import { semicolon } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { weight } from "../syntax/weights.js";
import { PreferenceList } from "./preferences.js";

/** A choice and how much it is wanted, from 0 (not acceptable) to 1. */
export interface Weighted {
  readonly value: string;
  readonly q: number;
}

// A semicolon stands for a comma only before what cannot be a parameter: "gzip;br", but not "gzip;q=high".
const weightedEnd = Or(
  memberEnd,
  Ahead(
    Tolerated(
      wrongSeparator,
      semicolon,
      Or(memberEnd, Sequence(Not(Literal("q"), parameterEnd), Token(), parameterEnd)),
    ),
  ),
);

const optionalWeight = Optional(weight, Repeat(Tolerated(repeatedParameter, Skip(weight))));

const toWeighted = (value: string, q = 1): Weighted => ({ value, q });

/** `#( value [ weight ] )` */
function WeightedList(value: Rule<string>): Rule<readonly Weighted[]> {
  return PreferenceList(Mapped([value, optionalWeight, weightedEnd], toWeighted), commaOrSemicolon);
}

/** `codings = content-coding / "identity" / "*"` (RFC 9110 §12.5.3), in lower case. */
export const codings = Expression("codings", Word(Token(), ["gzip", "deflate", "br", "zstd"]));

// Accept-Encoding = #( codings [ weight ] )
export const acceptEncoding = Field("Accept-Encoding", WeightedList(codings), { compileFor: "speed" });

// Accept-Language = #( language-range [ weight ] )
export const acceptLanguage = Field("Accept-Language", WeightedList(Sequence(languageRange, localeSuffix)), {
  compileFor: "speed",
});

// Accept-Charset = #( ( token / "*" ) [ weight ] ); a star is a token too
export const acceptCharset = Field("Accept-Charset", WeightedList(lowercaseToken));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [codings, ["identity", "*", "compress", "x-gzip"]],
    [acceptCharset, ["utf-8", "UTF-8, ISO-8859-1;q=0.5", "iso-8859-1, utf-8;q=0.7, *;q=0.3", "windows-1252;q=0, *"]],
  ];
}

// The versions of OData (OData ABNF Construction Rules 4.01 §8). They compare as decimals: 4.01 is below 4.1.

import {
  Char,
  Chars,
  Digits,
  type Fault,
  Field,
  Literal,
  Loosened,
  Mapped,
  Optional,
  Sequence,
  Skip,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

const otherVersion: Fault = { code: "unknown-version", expected: "a version from 4.0 to 4.09" };
const versionSuffix: Fault = { code: "version-suffix", expected: "nothing after the version; the rest is left out" };
const noVersion: Fault = { code: "invalid-version", expected: "a version of a few digits" };

// JavaScript writes a number with an exponent where it is very large or very small, and no version can have one.
const version = Mapped([Text(Digits(), Literal("."), Digits())], (text, reading) =>
  /^[\d.]+$/.test(`${+text}`) ? +text : reading.refuse(noVersion),
);

// The headers of earlier versions named the software after a semicolon, and services have kept the habit.
const suffix = Optional(Tolerated(versionSuffix, Literal(";"), Skip(Chars(/[\w .-]/, 0))));

const version4 = Mapped([Text(Literal("4.0"), Optional(Char(/[1-9]/)))], (text) => +text);

// OData-Version = "4.0" [ oneToNine ]
export const odataVersion = Field("OData-Version", Sequence(Loosened(otherVersion, version4, version), suffix));

// OData-MaxVersion = 1*DIGIT "." 1*DIGIT
export const odataMaxVersion = Field("OData-MaxVersion", Sequence(version, suffix));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[odataMaxVersion, ["4.0", "4.01", "3.0"]]];
}

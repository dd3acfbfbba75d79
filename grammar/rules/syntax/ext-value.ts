// Parameters whose name ends in a star, and whose value is encoded text (RFC 8187).

import {
  Alias,
  Chars,
  Expression,
  type Fault,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Optional,
  Or,
  type Rule,
  Sequence,
  type Silent,
  Skip,
  Tolerated,
  Within,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { decodeBytes } from "../../values/charsets.js";
import { decodeUtf8, unescapeBytes } from "../../values/percent.js";
import { Encoded } from "../uri/uri.js";
import { languageTag } from "./languages.js";
import { parameterEnd } from "./lists.js";
import { equals, parameterValue } from "./parameters.js";
import { lowercaseToken, tokenEnd } from "./tokens.js";

const looseExtValue: Fault = { code: "loose-ext-value", expected: "UTF-8'' and percent-encoded text, unquoted" };
const unreadableExtValue: Fault = { code: "unreadable-ext-value", expected: "encoded text; the parameter is left out" };

/** `ext-value = charset "'" [ language ] "'" value-chars` (RFC 8187 §3.2.1); a sender must use UTF-8. */
export const extValue = Expression(
  "ext-value",
  Mapped([Literal("UTF-8'"), Skip(Optional(languageTag)), Literal("'"), Encoded(/[\w!#$&+.^`|~-]/)], decodeUtf8),
);

// Senders quote the value, leave spaces unencoded, misspell the charset, or use another, as RFC 5987 allowed.
const loose = Mapped(
  [Lowercased(Chars(/[^']/, 0)), Literal("'"), Skip(Chars(/[^']/, 0)), Literal("'"), Encoded(/[^%]/)],
  (charset, text, reading) => {
    if (["utf-8", "utf8", ""].includes(charset)) return decodeUtf8(text, reading);
    return charset === "iso-8859-1" ? unescapeBytes(text) : decodeBytes(unescapeBytes(text), charset);
  },
);

/** How a header's parameters end: `end` matches there, and `value` reads any value up to there. */
export interface ParameterBounds {
  readonly value: Rule<string>;
  readonly end: Rule<Silent, never>;
}

/** The decoded value of a star parameter, or `undefined` where it cannot be read and the plain one has to do. */
function StarValue({ value, end }: ParameterBounds): Rule<string | undefined> {
  return Or(
    Sequence(extValue, end),
    Tolerated(looseExtValue, Within(value, loose)),
    Tolerated(unreadableExtValue, Skip(value)),
  );
}

// parmname = 1*attr-char
const parmname = Alias("parmname", Chars(/[\w!#$&+.^`|~-]/));
const starName = Lowercased(parmname, Literal("*"));

/**
 * A parameter as a name in lower case and a value: decoded where the name ends in a star, and otherwise by
 * `assignment`, which starts at the equals sign. It yields `false` for a star parameter that cannot be read.
 */
export function ParameterOrStar<Value>(
  commonNames: readonly string[],
  assignment: Rule<Value>,
  bounds?: ParameterBounds,
): Rule<readonly [name: string, value: Value | string] | false>;
export function ParameterOrStar(
  commonNames: readonly string[],
  assignment: Rule,
  bounds: ParameterBounds = { value: parameterValue, end: parameterEnd },
): Rule {
  const star = Mapped([starName, equals, StarValue(bounds)], (name, value) => value !== undefined && [name, value]);
  // A star parameter without an encoded value must not pass for a plain one.
  const bareStar = Tolerated(
    unreadableExtValue,
    Mapped([starName, parameterEnd], () => false),
  );
  return Or(
    Sequence(Word(parmname, commonNames), tokenEnd, assignment),
    star,
    bareStar,
    Sequence(Not(starName, tokenEnd), lowercaseToken, assignment),
  );
}

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      extValue,
      [
        "UTF-8''report.pdf",
        "UTF-8''%E2%82%AC%20rates.txt",
        "utf-8''na%C3%AFve+plan%2C%20100%25.txt",
        "UTF-8'de'n%C3%A4chstes%20Kapitel",
        "UTF-8'en-US'%F0%9F%98%80",
      ],
    ],
  ];
}

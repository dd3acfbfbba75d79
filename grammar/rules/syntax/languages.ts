// Language tags (RFC 5646 §2.1) and ranges (RFC 4647 §2.1). Both are yielded in their usual spelling.

import {
  Ahead,
  Char,
  Chars,
  Expression,
  type Fault,
  Keyword,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  Repeat,
  type Rule,
  Sequence,
  Text,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

const underscore: Fault = { code: "language-underscore", expected: "a hyphen between subtags" };

const alpha = /[a-z]/i;
const alphanum = /[a-z\d]/i;

// Locale names such as de_AT get sent in place of tags.
const hyphen = Or(Literal("-"), Tolerated(underscore, Literal("_")));

const localeCharset: Fault = { code: "locale-charset", expected: "a language without a charset" };

/** What may follow the language in the name of a POSIX locale, such as en_US.UTF-8. */
export const localeSuffix = Optional(
  Ahead(Literal(".")),
  Tolerated(localeCharset, Literal(".utf"), Optional(Literal("-")), Literal("8")),
);

/** The spelling of RFC 5646 §2.1.1: regions in capitals and scripts with one, up to the first singleton. */
function usualSpelling(tag: string): string {
  const lower = tag.toLowerCase().replaceAll("_", "-");
  const singleton = `-${lower}-`.search(/-.-|$/);
  const head = lower.slice(0, singleton).replace(/-(?:..\b|[a-z](?=[a-z]{3}\b))/g, (part) => part.toUpperCase());
  return head + lower.slice(singleton);
}

/** `language-range = ( 1*8ALPHA *( "-" 1*8alphanum ) ) / "*"` (RFC 4647 §2.1). */
export const languageRange = Or(
  "language-range",
  // The commonest forms, "en" and "en-US", are in their usual spelling already.
  Text(Chars(/[a-z]/, 2, 2), Optional(Literal("-"), Chars(/[A-Z]/, 2, 2)), Not(Char(/[\w-]/))),
  Mapped(
    [Text(Or(Sequence(Chars(alpha, 1, 8), Repeat(Sequence(hyphen, Chars(alphanum, 1, 8)))), Literal("*")))],
    usualSpelling,
  ),
);

// The kind of a subtag follows from its length, so each must be read whole.
const subtagEnd = Not(Char(alphanum));
const subtag = (body: Rule): Rule => Sequence(hyphen, body, subtagEnd);

// privateuse = "x" 1*( "-" 1*8alphanum )
const privateuse = Expression("privateuse", Literal("x"), Repeat(subtag(Chars(alphanum, 1, 8)), { min: 1 }));

// langtag = language [ "-" script ] [ "-" region ] *( "-" variant ) *( "-" extension ) [ "-" privateuse ]
const langtag = Expression(
  "langtag",
  Or("language", Chars(alpha, 4, 8), Sequence(Chars(alpha, 2, 3), Repeat(subtag(Chars(alpha, 3, 3)), { max: 3 }))),
  Optional(subtag(Expression("script", Chars(alpha, 4, 4)))),
  Optional(subtag(Or("region", Chars(alpha, 2, 2), Chars(/\d/, 3, 3)))),
  Repeat(subtag(Or("variant", Chars(alphanum, 5, 8), Sequence(Char(/\d/), Chars(alphanum, 3, 3))))),
  Repeat(subtag(Expression("extension", Char(/[a-wyz\d]/i), Repeat(subtag(Chars(alphanum, 2, 8)), { min: 1 })))),
  Optional(hyphen, privateuse),
);

// Of the grandfathered tags, the regular ones are langtags already.
const irregular = Or(
  "irregular",
  Keyword(["en-GB-oed", "sgn-BE-FR", "sgn-BE-NL", "sgn-CH-DE"]),
  Sequence(Literal("i-"), Keyword("ami bnn default enochian hak klingon lux mingo navajo pwn tao tay tsu".split(" "))),
);

/** `Language-Tag = langtag / privateuse / grandfathered` (RFC 5646 §2.1). */
export const languageTag = Expression(
  "Language-Tag",
  Mapped([Text(Or(Sequence(irregular, Not(Char(/[\w-]/))), langtag, privateuse))], usualSpelling),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const tags =
    "en en-US en-GB de de-CH fr fr-CA es-419 pt-BR ja zh-CN zh-Hant-TW sr-Latn fil de-DE-1996 en-x-test".split(" ");
  return [
    [languageRange, [...tags, "*"]],
    [languageTag, tags],
  ];
}

// The name and value of a cookie, and the Cookie header (RFC 6265bis §4.1.1, §4.2.1, §5.6).

import {
  Chars,
  End,
  Expression,
  type Fault,
  Field,
  Literal,
  Loosened,
  Mapped,
  Not,
  Optional,
  Or,
  Ows,
  Repeat,
  type Rule,
  Sequence,
  Text,
  Token,
  Tolerated,
  Until,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { emptyMember } from "../../departures.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import type { CookiePair } from "../../values/cookie-storage.js";
import { emptyParts } from "../syntax/parameters.js";

const loosePair: Fault = {
  code: "invalid-cookie",
  expected: "token=value, in ASCII without spaces, quotes, commas or backslashes",
};
const missingSpace: Fault = { code: "missing-space", expected: "a space after the semicolon" };

// cookie-value = *cookie-octet / ( DQUOTE *cookie-octet DQUOTE )
const octets = Chars(/[!#-+\--:<-[\]-~]/, 0);
const cookieValue = Expression("cookie-value", Or(Text(Literal('"'), octets, Literal('"')), octets));

// cookie-pair = cookie-name "=" cookie-value
const cookiePair = Expression(
  "cookie-pair",
  Mapped([Token("cookie-name"), Literal("="), cookieValue], (name, value): CookiePair => ({ name, value })),
);

/** A cookie-pair, or what browsers take for one: any `name` up to the first "=", and any `value` after it. */
export function Pair(name: Rule<string>, value: Rule<string>): Rule<CookiePair> {
  return Loosened(
    loosePair,
    cookiePair,
    Mapped([Ows(), name, Optional(Literal("="), Ows(), value)], (first, second) =>
      second === undefined
        ? { name: "", value: trimBlanksEnd(first) }
        : { name: trimBlanksEnd(first), value: trimBlanksEnd(second) },
    ),
  );
}

const pairs = Repeat(Sequence(Not(End()), Pair(Chars(/[^;=]/, 0), Until(";"))), {
  min: 1,
  separator: Sequence(Literal(";"), Or(Literal(" "), Tolerated(missingSpace)), emptyParts),
});

const noPairs = Mapped([], (): readonly CookiePair[] => []);

// cookie-string = cookie-pair *( ";" SP cookie-pair )
const cookieString = Expression("cookie-string", emptyParts, Or(pairs, Tolerated(emptyMember, noPairs)), emptyParts);

// Cookie = cookie-string
export const cookie = Field("Cookie", cookieString, { compileFor: "speed" });

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      cookiePair,
      [
        "sid=31d4d96e407aad42",
        "session=eyJ1c2VyIjoiYWxpY2UifQ==",
        "theme=dark",
        "lang=en-US",
        "_ga=GA1.2.1234567890.1718000000",
        "prefs=a=1&b=2",
        "name=Zo%C3%AB%20M",
        "connect.sid=s%3Aabc.d+e/f",
        'id="a3fWa"',
        "consent=",
      ],
    ],
  ];
}

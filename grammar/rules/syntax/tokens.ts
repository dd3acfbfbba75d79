// Tokens that several subjects use, under the names that RFC 9110 gives them.

import {
  Char,
  Expression,
  type Fault,
  Lowercased,
  Not,
  Or,
  Refused,
  type Rule,
  Sequence,
  Token,
  tokenChar,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";

/** A token that is compared without case. */
export const lowercaseToken = Lowercased(Token());

/** `field-name = token` (RFC 9110 §5.1). It yields the name in lower case. */
export const fieldName = Expression("field-name", Lowercased(Token()));

/** A request method. Any token is one. */
export type Method =
  "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "CONNECT" | "OPTIONS" | "TRACE" | (string & {});

/** `method = token` (RFC 9110 §9.1). It is case-sensitive. */
export const method = Token("method");

/** `pseudonym = token` (RFC 9110 §7.6.3). */
export const pseudonym = Token("pseudonym");

/** Matches where a token ends. */
export const tokenEnd = Not(Char(tokenChar));

/** A token that `narrow` reads whole. Any other token is refused with `fault`. */
export function NarrowToken<Value>(narrow: Rule<Value>, fault: Fault): Rule<Value>;
export function NarrowToken(narrow: Rule, fault: Fault): Rule {
  return Or(Sequence(narrow, tokenEnd), Refused(fault, Token()));
}

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      fieldName,
      [
        "Content-Type",
        "Authorization",
        "Accept",
        "Accept-Encoding",
        "Accept-Language",
        "Origin",
        "Cookie",
        "User-Agent",
        "ETag",
        "x-request-id",
      ],
    ],
    [method, "GET HEAD POST PUT PATCH DELETE OPTIONS CONNECT TRACE PROPFIND M-SEARCH".split(" ")],
  ];
}

// Challenges and credentials (RFC 9110 §11).

import {
  Ahead,
  Char,
  Chars,
  Compiled,
  End,
  Expression,
  type Fault,
  Fold,
  Literal,
  LongRun,
  Mapped,
  Not,
  Optional,
  Or,
  QuotedString,
  type Reading,
  Refused,
  Repeat,
  Rws,
  Sequence,
  Skip,
  Text,
  Token,
  Tolerated,
  type ValueOf,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { straySpace, unquotedValue, wrongSeparator } from "../../departures.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import { emptyRecord, type ParameterMap } from "../../values/records.js";
import { comma, memberEnd, strayCommas } from "../syntax/lists.js";
import { equals, newRecord } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";

/** Credentials or a challenge: a scheme, with either a token or parameters. */
export interface Authentication {
  /** A known scheme in its usual spelling, any other as written. */
  readonly scheme: "Basic" | "Bearer" | "Digest" | "Negotiate" | (string & {});
  readonly token68?: string;
  readonly parameters: ParameterMap;
}

const looseToken68: Fault = { code: "loose-token68", expected: "letters, digits and -._~+/, then any = signs" };
const unquotedRealm: Fault = { code: "unquoted-realm", expected: "a quoted realm" };
const missingScheme: Fault = {
  code: "missing-scheme",
  expected: 'a scheme such as "Bearer", and a space, before the credentials',
};
const commaAfterScheme: Fault = { code: "wrong-separator", expected: "a space between a scheme and its parameters" };
const unescapedQuote: Fault = { code: "unescaped-quote", expected: "a backslash before a quote inside quotes" };
const repeatedAuthParam: Fault = { code: "repeated-auth-param", expected: "each parameter only once" };

// The schemes in IANA's registry, and NTLM.
const usualSchemes = new Map(
  "Basic Bearer Concealed Digest DPoP GNAP HOBA Mutual Negotiate NTLM OAuth PrivateToken SCRAM-SHA-1 SCRAM-SHA-256 vapid"
    .split(" ")
    .map((scheme) => [scheme.toLowerCase(), scheme]),
);

const initials = new Set([...usualSchemes.keys()].map((scheme) => scheme.charCodeAt(0)));

function usualSpelling(scheme: string): string {
  // Most other schemes, such as "token", are told by their first letter, which spares hashing them.
  if (scheme === "Bearer" || scheme === "Basic" || !initials.has(scheme.charCodeAt(0) | 32)) return scheme;
  return usualSchemes.get(scheme.toLowerCase()) ?? scheme;
}

/** `auth-scheme = token` (RFC 9110 §11.1). */
export const authScheme = Mapped([Word(Token("auth-scheme"), ["Bearer", "Basic"], "plain")], usualSpelling);

/** `token68 = 1*( ALPHA / DIGIT / "-" / "." / "_" / "~" / "+" / "/" ) *"="` (RFC 9110 §11.2). */
export const token68 = Expression("token68", Text(LongRun(/[\w.~+/-]/), Chars(/=/, 0)));

const quote = Literal('"');
const prose = Chars(/[\t !#-<>-[\]-~\x80-\xff]/, 0);

// Servers paste messages such as `"exp" claim failed` between quotes. With no "=" in it, one can hide no parameter.
const pastedMessage = Tolerated(
  unescapedQuote,
  quote,
  Text(prose, Repeat(Sequence(quote, Chars(/[\w.-]/), quote, prose), { min: 1 })),
  quote,
  memberEnd,
);

/**
 * `auth-param = token BWS "=" BWS ( token / quoted-string )` (RFC 9110 §11.2).
 * AWS signatures leave values with slashes and semicolons unquoted, so only a comma ends a loose one.
 */
export const authParam = Expression(
  "auth-param",
  Or(Not(Literal("realm="), Token()), Tolerated(unquotedRealm)),
  lowercaseToken,
  equals,
  Or(
    Sequence(Token(), memberEnd),
    Sequence(QuotedString(), Not(Char(/[\w.-]/))),
    pastedMessage,
    Tolerated(unquotedValue, Mapped([Chars(/[^,"\0-\b\n-\x1f\x7f]/, 0), memberEnd], trimBlanksEnd)),
  ),
);

// Two readers could pick different values for a repeated name, so it is refused in both modes.
function addParameter(
  parameters: Record<string, string>,
  [name, value]: [string, string],
  reading: Reading,
): Record<string, string> | undefined {
  if (parameters[name] !== undefined) return reading.refuse(repeatedAuthParam);
  parameters[name] = value;
  return parameters;
}

/** `1#auth-param`. It leaves a final comma alone, since a challenge may follow. */
export const authParams = Fold(newRecord, [authParam], addParameter, {
  min: 1,
  separator: Or(comma, Tolerated(wrongSeparator, Skip(Chars(/[; \t]/)))),
});

const looseTokenChar = /[!#-+\--~]/;

// Tokens such as "12|abc" and "key:signature" are common. One with "=" in front would be a parameter's tail.
const anyToken = Tolerated(looseToken68, Not(Literal("=")), Chars(looseTokenChar), memberEnd);

const afterScheme = Or(Sequence(Skip(Chars(/ /)), Not(Literal("\t"))), Tolerated(straySpace, Rws()));

// Two equals signs are the padding of base64 inside a token, which as a parameter's name would lose its letter case.
const firstParams = Sequence(Not(Token(), Literal("==")), strayCommas, authParams);

function toAuthentication(scheme: string, rest: string | ParameterMap | undefined): Authentication {
  return typeof rest === "string"
    ? { scheme, token68: rest, parameters: emptyRecord() }
    : { scheme, parameters: rest ?? emptyRecord() };
}

const paramsAfterComma = Tolerated(
  commaAfterScheme,
  comma,
  Mapped([authParams], (parameters): [ParameterMap] => [parameters]),
);

/** A comma may follow only a known scheme. Another word there is the rest of a value, as in `qop=auth,auth-int, a=b`. */
function toChallenge(
  scheme: string,
  rest: string | ParameterMap | ValueOf<typeof paramsAfterComma> | undefined,
): Authentication | undefined {
  if (!Array.isArray(rest)) return toAuthentication(scheme, rest);
  return usualSchemes.has(scheme.toLowerCase()) ? toAuthentication(scheme, rest[0]) : undefined;
}

/** `challenge = auth-scheme [ 1*SP ( token68 / #auth-param ) ]` (RFC 9110 §11.3). */
export const challenge = Expression(
  "challenge",
  Mapped(
    [
      authScheme,
      Optional(Or(Sequence(afterScheme, Or(Sequence(token68, memberEnd), firstParams, anyToken)), paramsAfterComma)),
    ],
    toChallenge,
  ),
);

/** Text without spaces, commas or quotes, up to the end. */
const lastWord = Sequence(Chars(looseTokenChar), End());

/** Parameters, with `true` before them where they are all one word, and so could be a token with "=" inside. */
const wordOrParams = Sequence(Optional(Mapped([Ahead(lastWord)], (): true => true)), firstParams);

/**
 * As a parameter, a token would lose its letter case. One word is a token where the scheme takes nothing else
 * (RFC 6750 §2.1, RFC 7617 §2), and where its first "=" can only be the padding of base64.
 */
function isMisreadToken(scheme: string, parameters: ParameterMap): boolean {
  return scheme === "Bearer" || scheme === "Basic" || /^:/.test(Object.values(parameters)[0] ?? "");
}

function toCredentials(
  scheme: string,
  rest: string | ValueOf<typeof wordOrParams> | undefined,
  reading: Reading,
): Authentication | undefined {
  if (typeof rest !== "object") return toAuthentication(scheme, rest);
  const [isOneWord, parameters] = rest;
  return isOneWord && isMisreadToken(scheme, parameters) ? reading.refuse(looseToken68) : { scheme, parameters };
}

const usualCredentials = Mapped(
  [authScheme, Optional(afterScheme, Or(Sequence(token68, memberEnd), wordOrParams, anyToken))],
  toCredentials,
);

// The refusal comes first, since the start of a key without a scheme would pass for one.
// The cast: each choice that can match has an auth-scheme, which the type of a choice cannot say.
const anyCredentials = Or(
  Refused(missingScheme, lastWord),
  usualCredentials,
  Tolerated(looseToken68, Mapped([authScheme, afterScheme, lastWord], toAuthentication)),
) as typeof usualCredentials;

/** `credentials = auth-scheme [ 1*SP ( token68 / #auth-param ) ]` (RFC 9110 §11.4). */
export const credentials = Expression("credentials", anyCredentials, strayCommas);

/** A whole text that is a token68, for the writer to check one by. */
export const wholeToken68 = Compiled(token68);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [authScheme, [...usualSchemes.values()]],
    [
      challenge,
      [
        'Basic realm="Staging area"',
        'Basic realm="api", charset="UTF-8"',
        "Bearer",
        'Bearer realm="example", scope="read write"',
        'Bearer error="invalid_token", error_description="The token has expired"',
        'Bearer realm="https://auth.example.com/token",service="registry",scope="repository:app:pull,push"',
        'Digest realm="users@example.com", qop="auth, auth-int", algorithm=SHA-256, nonce="7ypf/xlj9XXw==", stale=false',
        'Digest realm="",nonce="5c1a90e4",opaque="",algorithm=MD5',
        'DPoP algs="ES256 PS256"',
        "Negotiate",
        "Negotiate oYG3MIG0oAMKAQA=",
      ],
    ],
    [
      credentials,
      [
        ...[
          "alice:secret",
          "admin:pass:word",
          "user@example.com:open sesame",
          "api-key:",
          ":token",
          "zo\xc3\xab:p\xc3\xa4ss",
        ].map((pair) => `Basic ${btoa(pair)}`),
        "Bearer mF_9.B5f-4.1JqM",
        "Bearer c2Vj+/8~cmV0==",
        "Bearer eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJhbGljZSJ9.--__AXNpZ25lZJzj",
        'Digest username="alice", realm="users@example.com", uri="/a?b=c", nonce="7ypf==", nc=00000001, qop=auth, response="8ca523f5"',
        'OAuth oauth_consumer_key="key", oauth_signature="wOJI%2B9A%3D"',
        "Negotiate YIIBhgYGKwYBBQUCoA==",
        'Token token="abc123"',
      ],
    ],
  ];
}

import {
  Ahead,
  Char,
  Chars,
  End,
  Expression,
  type Fault,
  Fold,
  Literal,
  Mapped,
  type NamedRule,
  Optional,
  Or,
  Ows,
  QuotedString,
  type Reading,
  Repeat,
  Sequence,
  Text,
  Token,
  Tolerated,
  unescapePairs,
  Word,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { trimBlanksEnd } from "../../values/blanks.js";
import { isFieldText, isToken } from "../../values/characters.js";
import { addFirst, emptyRecord, type ParameterMap } from "../../values/records.js";

/** A media type (RFC 9110 §8.3.1). */
export interface MediaType {
  /** The type and subtype, in lower case: "text/html". */
  readonly mediaType: string;
  readonly parameters: ParameterMap;
}

const brokenParameter: Fault = { code: "broken-parameter", expected: "name=token or name=quoted-string" };

/** The media types that most messages have. */
export const commonMediaTypes: readonly string[] = [
  "*/*",
  "image/gif",
  "image/png",
  "image/jpeg",
  "text/html",
  "text/plain",
  "text/javascript",
  "application/json",
  "application/javascript",
  "application/x-www-form-urlencoded",
];

/** type "/" subtype */
export const typeAndSubtype = Word(Sequence(Token("type"), Literal("/"), Token("subtype")), commonMediaTypes);

const parameterName = Word(Token("parameter-name"), ["charset"]);

/** `parameter = parameter-name "=" parameter-value` (RFC 9110 §5.6.6). It yields the name in lower case, and the value. */
export const parameter = Expression("parameter", parameterName, Literal("="), Or(Token(), QuotedString()));

// The rest is how browsers read a broken parameter (WHATWG MIME Sniffing §4.4): a quote need not be closed, what
// follows it is passed over, and a parameter with an illegal name or value is left out.
const broken = Mapped(
  [
    Chars(/[^;=]/, 0),
    Optional(Literal("=")),
    Optional(Literal('"'), Text(Repeat(Or(Chars(/[^"\\]/), Sequence(Literal("\\"), Optional(Char(/[^\0]/))))))),
    Chars(/[^;]/, 0),
  ],
  (name, quoted, rest): [string, string] | false => {
    const value = quoted === undefined ? trimBlanksEnd(rest) : unescapePairs(quoted);
    return (quoted !== undefined || value !== "") && isToken(name) && isFieldText(value) && [name.toLowerCase(), value];
  },
);

function addParameter<Type extends { parameters: Record<string, string> }>(
  type: Type,
  pair: [string, string] | false | undefined,
  reading: Reading,
): Type | undefined {
  // A store by a fixed name is several times faster than one by a key.
  if (pair && pair[0] === "charset" && type.parameters.charset === undefined) {
    type.parameters.charset = pair[1];
    return type;
  }
  return !pair || addFirst(type.parameters, pair[0], pair[1], reading) ? type : undefined;
}

const parameterEnd = Ahead(Ows(), Or(Literal(";"), End()));

/** `media-type = type "/" subtype parameters` (RFC 9110 §8.3.1). The default mode reads it as browsers do. */
export const mediaType: NamedRule<MediaType, "media-type"> = Expression(
  "media-type",
  Fold(
    Mapped([typeAndSubtype], (type) => ({ mediaType: type, parameters: emptyRecord() })),
    [Ows(), Literal(";"), Ows(), Or(Sequence(Optional(parameter), parameterEnd), Tolerated(brokenParameter, broken))],
    addParameter,
    { tolerates: [repeatedParameter] },
  ),
);

/** `parameters = *( OWS ";" OWS [ parameter ] )` (RFC 9110 §5.6.6). It yields a name and a value for each. */
export const parameters = Expression("parameters", Repeat(Sequence(Ows(), Literal(";"), Ows(), Optional(parameter))));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      typeAndSubtype,
      [
        "text/*",
        "image/*",
        "text/css",
        "text/csv",
        "text/event-stream",
        "image/svg+xml",
        "application/xml",
        "application/pdf",
        "application/octet-stream",
        "application/problem+json",
        "application/vnd.api+json",
        "application/json-patch+json",
        "application/json-seq",
        "multipart/form-data",
      ],
    ],
    [
      parameter,
      ["charset=utf-8", 'charset="UTF-8"', "charset=ISO-8859-1", "version=2", 'profile="https://example.com/a"'],
    ],
    [
      mediaType,
      [
        "application/json",
        "application/json; charset=utf-8",
        "application/problem+json",
        'application/ld+json; profile="https://www.w3.org/ns/activitystreams"',
        "application/x-www-form-urlencoded;charset=UTF-8",
        "text/html; charset=utf-8",
        'text/plain; format=flowed; charset="iso-8859-1"',
        "multipart/form-data; boundary=----FormBoundary7MA4YWxk",
        'multipart/form-data; charset=utf-8; boundary="--=_Part 1:a"',
        'multipart/related; boundary=b1; type="text/xml"; start="<root@example.com>"',
        'video/mp4; codecs="avc1.42E01E, mp4a.40.2"',
      ],
    ],
  ];
}

import {
  Chars,
  type Fault,
  Field,
  Literal,
  Loosened,
  Mapped,
  Optional,
  Or,
  Sequence,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { uriCharacters } from "../../departures.js";
import { uriReference } from "../uri/uri.js";

/** The intent of a SOAP request. */
export interface SoapIntent {
  /** As written. If it is "", the request's URL tells the intent. Without it, nothing does. */
  readonly uri?: string;
}

const unquotedUri: Fault = { code: "unquoted-value", expected: "a URI in double quotes" };

const quote = Literal('"');
const quotedUri = Sequence(quote, Loosened(uriCharacters, uriReference, Chars(/[ !#-~\x80-\xff]/, 0)), quote);

// Many clients leave the quotes off. A comma is where two lines were joined.
const bareUri = Tolerated(unquotedUri, Chars(/[!#-+\--~\x80-\xff]/));

// soapaction = [ DQUOTE URI-reference DQUOTE ]
export const soapAction = Field(
  "SoapAction",
  Mapped([Optional(Or(quotedUri, bareUri))], (uri): SoapIntent => (uri === undefined ? {} : { uri })),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[soapAction, ['"http://example.com/orders/GetOrder"', '"urn:example:orders#GetOrder"', '""']]];
}

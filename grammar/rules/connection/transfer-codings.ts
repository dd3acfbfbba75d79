// Transfer codings (RFC 9110 §10.1.4, RFC 9112 §7).

import {
  Expression,
  Field,
  Fold,
  Literal,
  Mapped,
  Or,
  QuotedString,
  Repeat,
  Sequence,
  Token,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { uniquePairsToRecord } from "../../values/pairs.js";
import { emptyRecord, type ParameterMap } from "../../values/records.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { spacedComma, spacedSemicolon } from "../syntax/lists.js";
import { semicolon, straySemicolons } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";
import { addWeightOrParameter, unsetWeight, weightOrParameter } from "../syntax/weights.js";

/** A transformation of a message's content for one connection (RFC 9112 §7). */
export interface TransferCoding {
  /** In lower case. */
  readonly name: "chunked" | "gzip" | "deflate" | "compress" | (string & {});
  readonly parameters: ParameterMap;
}

/** A transfer coding that a client can read, or "trailers", and how much it is wanted (RFC 9110 §10.1.4). */
export interface AcceptedCoding {
  readonly name: "trailers" | TransferCoding["name"];
  readonly q: number;
  readonly parameters: ParameterMap;
}

/** `transfer-parameter = token "=" ( token / quoted-string )` (RFC 9110 §10.1.4), with no space around the sign. */
export const transferParameter = Expression(
  "transfer-parameter",
  lowercaseToken,
  Literal("="),
  Or(Token(), QuotedString()),
);

/** `transfer-coding = token *( OWS ";" OWS transfer-parameter )` (RFC 9110 §10.1.4), with no tolerance. */
export const transferCoding = Expression(
  "transfer-coding",
  Mapped(
    [lowercaseToken, Repeat(Sequence(spacedSemicolon, transferParameter))],
    (name, pairs, reading): TransferCoding | undefined => {
      const parameters = uniquePairsToRecord(pairs, reading);
      return parameters && { name, parameters };
    },
  ),
);

// Transfer-Encoding = #transfer-coding
// It frames the message, so even an empty member is refused: readers that disagree on it let requests be smuggled.
export const transferEncoding = Field("Transfer-Encoding", Repeat(transferCoding, { separator: spacedComma }));

/** `t-codings = "trailers" / ( transfer-coding [ weight ] )` (RFC 9110 §10.1.4). */
export const tCodings = Expression(
  "t-codings",
  Mapped(
    [
      Fold(
        Mapped([lowercaseToken], (name) => ({ name, q: unsetWeight, parameters: emptyRecord() })),
        [semicolon, weightOrParameter],
        addWeightOrParameter,
        { tolerates: [repeatedParameter] },
      ),
      straySemicolons,
    ],
    (coding): AcceptedCoding => (coding.q === unsetWeight ? { ...coding, q: 1 } : coding),
  ),
);

// TE = #t-codings
export const te = Field("TE", ForgivingList(tCodings));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [transferCoding, ["chunked", "gzip", "deflate", "compress"]],
    [transferEncoding, ["chunked", "gzip, chunked", 'deflate;level="9", chunked']],
    [tCodings, ["trailers", "gzip", "deflate;q=0.5", "compress;q=0"]],
  ];
}

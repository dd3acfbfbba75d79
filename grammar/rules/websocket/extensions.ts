import {
  Alias,
  Expression,
  type Fault,
  Field,
  Mapped,
  type Reading,
  Repeat,
  Sequence,
  Token,
  type ValueOf,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { isToken } from "../../values/characters.js";
import { everyOf } from "../../values/every.js";
import { uniquePairsToRecord } from "../../values/pairs.js";
import type { ParameterMap } from "../../values/records.js";
import { directive } from "../syntax/directives.js";
import { ExactList, OrEmpty, spacedSemicolon } from "../syntax/lists.js";

/** An extension that a client offers, or a server accepts. */
export interface WebSocketExtension {
  readonly name: "permessage-deflate" | (string & {});
  /** One without a value is "". */
  readonly parameters: ParameterMap;
}

const notToken: Fault = { code: "syntax", expected: "a token in the quotes" };

// extension = extension-token *( ";" extension-param )
const extension = Expression(
  "extension",
  Token("extension-token"),
  Repeat(Sequence(spacedSemicolon, Alias("extension-param", directive))),
);

// A quoted value must be a token once it is unquoted.
function readExtensions(
  extensions: readonly ValueOf<typeof extension>[],
  reading: Reading,
): readonly WebSocketExtension[] | undefined {
  return everyOf(extensions, ([name, pairs]) => {
    const areTokens = pairs.every(([, value]) => value === undefined || isToken(value));
    const parameters = areTokens ? uniquePairsToRecord(pairs, reading) : reading.refuse(notToken);
    return parameters && { name, parameters };
  });
}

// Sec-WebSocket-Extensions = 1#extension
export const secWebSocketExtensions = Field(
  "Sec-WebSocket-Extensions",
  Mapped([OrEmpty(ExactList(extension, 1))], readExtensions),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      extension,
      [
        "permessage-deflate",
        "permessage-deflate; client_max_window_bits",
        "permessage-deflate; server_no_context_takeover; server_max_window_bits=10",
        "x-webkit-deflate-frame",
      ],
    ],
  ];
}

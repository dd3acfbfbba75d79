// The opening handshake (RFC 6455 §4.3).

import {
  Chars,
  End,
  Expression,
  type Fault,
  Field,
  Literal,
  Mapped,
  Or,
  type Reading,
  Refused,
  type Rule,
  Text,
  Token,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { anyFieldText } from "../syntax/characters.js";
import { ExactList, NonEmpty, strayCommas } from "../syntax/lists.js";
import { tokenEnd } from "../syntax/tokens.js";
import { decOctet } from "../uri/ip-addresses.js";

const notVersion: Fault = { code: "syntax", expected: "versions from 0 to 255" };

/**
 * `base64-value-non-empty`, of so many bytes. It yields the text: the handshake hashes and compares it as sent, and
 * several texts can stand for the same bytes.
 */
function Base64(bytes: number): Rule<string> {
  const length = Math.ceil((bytes * 4) / 3);
  const padding = "=".repeat((4 - (length % 4)) % 4);
  const wrongLength: Fault = { code: "syntax", expected: `${bytes} bytes in base64` };
  return Or(Text(Chars(/[a-z\d+/]/i, length, length), Literal(padding), End()), Refused(wrongLength, anyFieldText));
}

// Sec-WebSocket-Key = base64-value-non-empty
export const secWebSocketKey = Field("Sec-WebSocket-Key", Base64(16));

// Sec-WebSocket-Accept = base64-value-non-empty
export const secWebSocketAccept = Field("Sec-WebSocket-Accept", Base64(20));

// A client must name each only once (RFC 6455 §4.1).
function withoutRepeats(names: readonly string[], reading: Reading): readonly string[] | undefined {
  return new Set(names).size < names.length ? reading.tolerate(repeatedParameter, names) : names;
}

// Sec-WebSocket-Protocol = 1#token
export const secWebSocketProtocol = Field(
  "Sec-WebSocket-Protocol",
  Mapped([NonEmpty(ExactList(Token(), 1))], withoutRepeats, [repeatedParameter]),
);

// version = a number from 0 to 255, with no leading zeros
const version = Expression(
  "version",
  Mapped([Text(decOctet), tokenEnd], (digits) => +digits),
);

// Sec-WebSocket-Version = 1#version
export const secWebSocketVersion = Field(
  "Sec-WebSocket-Version",
  Or(NonEmpty(ExactList(version, 1)), Refused(notVersion, strayCommas, Token())),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [secWebSocketProtocol, ["chat", "graphql-transport-ws, graphql-ws", "v12.stomp, mqtt, wamp.2.json"]],
    [version, ["13", "8", "7"]],
    [secWebSocketKey, ["dGhlIHNhbXBsZSBub25jZQ==", "+/8AAQIDBAUGBwgJCgsMDQ=="]],
    [secWebSocketAccept, ["s3pPLMBiTxaQ9kYGzzhZRbK+xOo=", "qvTGHdzF6KLavt4PO0gs2a6pQ00="]],
  ];
}

import { Expression, Field, Literal, Mapped, Optional, Token } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ForgivingSimpleList } from "../syntax/forgiving.js";
import { lowercaseToken } from "../syntax/tokens.js";

/** A protocol to switch to (RFC 9110 §7.8). */
export interface Protocol {
  /** In lower case. */
  readonly name: "websocket" | "h2c" | "http" | "tls" | (string & {});
  readonly version?: string;
}

/** `protocol = protocol-name [ "/" protocol-version ]` (RFC 9110 §7.8). */
export const protocol = Expression(
  "protocol",
  Mapped(
    [lowercaseToken, Optional(Literal("/"), Token("protocol-version"))],
    (name, version): Protocol => (version === undefined ? { name } : { name, version }),
  ),
);

// Upgrade = #protocol
export const upgrade = Field("Upgrade", ForgivingSimpleList(protocol));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[protocol, ["websocket", "WebSocket", "h2c", "HTTP/2.0", "TLS/1.3", "connect-udp"]]];
}

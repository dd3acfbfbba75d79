import { Expression, Field } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ForgivingSimpleList } from "../syntax/forgiving.js";
import { SimpleList } from "../syntax/lists.js";
import { fieldName, lowercaseToken } from "../syntax/tokens.js";

/** `connection-option = token` (RFC 9110 §7.6.1), in lower case. */
export const connectionOption = Expression("connection-option", lowercaseToken);

/** An option of a connection, or the name of a header that is for this connection alone. */
export type ConnectionOption = "close" | "keep-alive" | "upgrade" | "te" | (string & {});

// Connection = #connection-option
export const connection = Field<readonly ConnectionOption[]>("Connection", SimpleList(connectionOption));

// Trailer = #field-name
export const trailer = Field("Trailer", ForgivingSimpleList(fieldName));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [connectionOption, ["close", "keep-alive", "Upgrade", "TE", "HTTP2-Settings"]],
    [trailer, ["Server-Timing", "Content-Digest, Expires", "grpc-status, grpc-message"]],
  ];
}

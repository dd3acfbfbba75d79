// What HTTP/2 and HTTP/3 change (RFC 9113 §8.2.2, §8.3; RFC 9114 §4.2, §4.3).
import { Te } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";

const connectionHeaders = ["connection", "proxy-connection", "keep-alive", "transfer-encoding", "upgrade"];
const pseudoHeaders = { request: [":method", ":scheme", ":authority", ":path", ":protocol"], response: [":status"] };

/** No header speaks of the connection. */
export function* checkConnectionHeaders(message: Message): Iterable<MessageIssue> {
  if ((message.version ?? 1) < 2) return;
  for (const key of connectionHeaders) {
    const field = fieldOf(message, key);
    if (field) yield issue("connection-header", field);
  }
  if (typedValue(message, Te)?.some(({ name }) => name !== "trailers"))
    yield issue("connection-header", fieldOf(message, "te"), {
      message: 'HTTP/2 and HTTP/3 allow only "trailers" in TE',
    });
}

function neededPseudoHeaders(message: Message): readonly string[] {
  if (message.kind === "response") return message.status === undefined ? [":status"] : [];
  const isTunnel = message.method === "CONNECT" && !fieldOf(message, ":protocol");
  return isTunnel ? [":authority"] : [":method", ":scheme", ":path"];
}

/** Where there are pseudo-headers, they are the right ones, once each. Tools list them in any order. */
export function* checkPseudoHeaders(message: Message): Iterable<MessageIssue> {
  const { kind, version = 2 } = message;
  const fields = message.fields.filter(({ key }) => key[0] === ":");
  for (const field of fields) {
    const fits = version >= 2 && pseudoHeaders[kind].includes(field.name) && field.value !== "";
    if (!fits || field !== fieldOf(message, field.key)) yield issue("invalid-pseudo-header", field);
  }
  if (fields.length === 0 || version < 2) return;
  for (const header of neededPseudoHeaders(message))
    if (!fieldOf(message, header)) yield issue("missing-pseudo-header", { header });
}

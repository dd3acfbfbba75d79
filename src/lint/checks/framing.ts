// How a recipient finds the end of the message (RFC 9112 §6).
import { ContentLength, TransferEncoding } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";

/** Whether the response ends with its head and may not even announce a body: 1xx, 204, or the start of a tunnel. */
function isUnframed({ status = 0, method }: Message): boolean {
  return (status >= 100 && status < 200) || status === 204 || (method === "CONNECT" && status >= 200 && status < 300);
}

/** Whether the message is a response that has no body, whatever its headers say. */
export function isBodiless(message: Message): boolean {
  return message.kind === "response" && (isUnframed(message) || message.status === 304 || message.method === "HEAD");
}

/** Content-Length stands alone, is allowed, and is true. */
export function* checkLength(message: Message): Iterable<MessageIssue> {
  const field = fieldOf(message, "content-length");
  if (!field) return;
  if (isUnframed(message)) yield issue("forbidden-framing", field, { reference: "RFC 9110 §8.6" });
  if (fieldOf(message, "transfer-encoding")) return yield issue("length-with-transfer-encoding", field);
  const { bodyLength } = message;
  const length = typedValue(message, ContentLength);
  if (length !== undefined && bodyLength !== undefined && length !== bodyLength && !isBodiless(message))
    yield issue("length-mismatch", field, { message: `the body has a different size: ${bodyLength} bytes` });
}

/** Transfer-Encoding is allowed, and ends with chunked. A response may instead do without, and close the connection. */
export function* checkTransferCodings(message: Message): Iterable<MessageIssue> {
  const field = message.byKey.get("transfer-encoding")?.at(-1);
  if (!field) return;
  if (isUnframed(message)) yield issue("forbidden-framing", field);
  else if (message.version === 1)
    yield issue("forbidden-framing", field, { message: "HTTP/1.0 has no transfer codings" });
  const codings = typedValue(message, TransferEncoding) ?? [];
  if (codings.some(({ name, parameters }) => name === "chunked" && Object.keys(parameters).length > 0))
    yield issue("chunked-with-parameters", field);
  const names = codings.map(({ name }) => name);
  const at = names.indexOf("chunked");
  if (at !== names.length - 1 && (at >= 0 || message.kind === "request")) yield issue("chunked-not-last", field);
}

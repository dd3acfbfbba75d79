// Whether the message may have a body, and says what it is.
import { ContentLength, ContentType } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";
import { isBodiless } from "./framing.js";

function hasContent(message: Message): boolean {
  if (message.bodyLength !== undefined) return message.hasBody;
  const length = typedValue(message, ContentLength);
  if (length !== undefined) return length > 0;
  // A response often has a stream, or chunks, with nothing in it.
  return message.kind === "request" && (message.hasBody || message.byKey.has("transfer-encoding"));
}

/** A body is allowed here, and has a type. */
export function* checkBody(message: Message): Iterable<MessageIssue> {
  const { kind, method, bodyLength } = message;
  if (isBodiless(message)) {
    // What follows a 101 or the start of a tunnel is another protocol.
    if (bodyLength && message.status !== 101 && method !== "CONNECT") yield issue("forbidden-body");
    return;
  }
  if (!hasContent(message)) return;
  if (kind === "request" && (method === "GET" || method === "HEAD")) yield issue("unexpected-body");
  if (!fieldOf(message, "content-type")) yield issue("missing-content-type", { header: "Content-Type" });
}

/** A multipart body can be taken apart. */
export function* checkBoundary(message: Message): Iterable<MessageIssue> {
  const type = typedValue(message, ContentType);
  if (type?.mediaType.startsWith("multipart/") && !type.parameters.boundary)
    yield issue("missing-boundary", fieldOf(message, "content-type"));
}

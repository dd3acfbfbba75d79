// Whether the message may have a body, and says what it is.
import {
  AcceptEncoding,
  ContentDisposition,
  ContentEncoding,
  ContentLength,
  ContentType,
} from "../../headers/shipped.js";
import { negotiateEncoding } from "../../semantics/negotiation.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, lineOf, type Message, typedValue } from "../message.js";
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

/** Whether a media type has names that could be registered (RFC 6838 §4.2). HTTP's grammar takes any tokens. */
export function isTypeName(mediaType: string): boolean {
  return /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}$/.test(mediaType);
}

/** Content-Type names one type, and no range of them. */
export function* checkTypeName(message: Message): Iterable<MessageIssue> {
  const type = typedValue(message, ContentType);
  if (type && !isTypeName(type.mediaType)) yield issue("impossible-media-type", lineOf(message, ContentType));
}

/** The client can decode the body. */
export function* checkCodingAccepted(message: Message): Iterable<MessageIssue> {
  const accepted = message.request && typedValue(message.request, AcceptEncoding);
  if (!accepted) return;
  const codings = typedValue(message, ContentEncoding) ?? [];
  // Any other word is a mistake in itself, whatever the request says.
  const compressions = ["gzip", "deflate", "compress", "br", "zstd", "dcb", "dcz"].filter((each) =>
    codings.includes(each),
  );
  if (compressions.some((coding) => !negotiateEncoding(accepted, [coding])))
    yield issue("unaccepted-coding", lineOf(message, ContentEncoding));
}

/** A download is saved under the name that it was given. */
export function* checkFilename(message: Message): Iterable<MessageIssue> {
  const field = lineOf(message, ContentDisposition);
  const filename = typedValue(message, ContentDisposition)?.filename;
  if (!field || !filename) return;
  if (/[/\\]/.test(filename)) yield issue("filename-with-path", field);
  // What `filename*` gives is decoded already, so a percent sign in that is meant.
  if (/%[\da-f]{2}/i.test(filename) && !/filename\*/i.test(field.value)) yield issue("filename-with-escapes", field);
}

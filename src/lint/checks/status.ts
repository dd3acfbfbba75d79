// What a status requires of its response (RFC 9110 §15).
import { ContentLength, ContentRange, ContentType } from "../../headers/shipped.js";
import { type codes, issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message, typedValue } from "../message.js";

const required: readonly [statuses: readonly number[], header: string, code: keyof typeof codes][] = [
  [[101, 426], "Upgrade", "missing-upgrade"],
  [[301, 302, 303, 307, 308], "Location", "missing-location"],
  [[401], "WWW-Authenticate", "missing-challenge"],
  [[405], "Allow", "missing-allow"],
  [[407], "Proxy-Authenticate", "missing-challenge"],
];

/** The status exists, and has the header that goes with it. */
export function* checkStatus(message: Message): Iterable<MessageIssue> {
  const { status } = message;
  if (status === undefined) return;
  if (!(Number.isInteger(status) && status >= 100 && status < 600)) yield issue("invalid-status");
  for (const [statuses, header, code] of required) {
    if (!statuses.includes(status)) continue;
    const fields = message.byKey.get(header.toLowerCase()) ?? [];
    // An empty Allow says that no method is allowed; the others say nothing when empty.
    if (!fields.some(({ value }) => value || header === "Allow")) yield issue(code, { header, line: fields[0]?.line });
  }
}

/** A 206 response holds one range and says which, or several as multipart/byteranges. */
export function* checkPartialContent(message: Message): Iterable<MessageIssue> {
  if (message.status !== 206) return;
  const field = fieldOf(message, "content-range");
  if (typedValue(message, ContentType)?.mediaType === "multipart/byteranges") {
    if (field)
      yield issue("content-range-mismatch", field, { message: "with several parts, each has its own Content-Range" });
    return;
  }
  if (!field) return yield issue("missing-content-range", { header: "Content-Range" });
  const range = typedValue(message, ContentRange);
  if (!range) return;
  if (range.start === undefined || range.end === undefined) return yield issue("missing-content-range", field);
  const length = typedValue(message, ContentLength) ?? message.bodyLength;
  if (range.unit === "bytes" && length !== undefined && length !== range.end - range.start + 1)
    yield issue("content-range-mismatch", field, { message: "the range and the body differ in size" });
}

/** Only a request with Range gets a part, and only 206 and 416 give Content-Range a meaning. */
export function* checkRangeAnswer(message: Message): Iterable<MessageIssue> {
  const { status, request } = message;
  const field = fieldOf(message, "content-range");
  if (status === 206 && request && !fieldOf(request, "range")) yield issue("unasked-partial-content", field);
  // APIs count their own units, such as items, in a 200.
  if (status === 200 && isPartOfBytes(typedValue(message, ContentRange))) yield issue("void-content-range", field);
}

function isPartOfBytes(range: ContentRange | undefined): boolean {
  return range?.unit === "bytes" && !(range.start === 0 && range.end === (range.length ?? 0) - 1);
}

/** A 416 response tells the size of the whole. */
export function* checkUnsatisfiedRange(message: Message): Iterable<MessageIssue> {
  if (message.status !== 416) return;
  const field = fieldOf(message, "content-range");
  if (!field || typedValue(message, ContentRange)?.start !== undefined)
    yield issue("missing-complete-length", field ?? { header: "Content-Range" });
}

// From the many shapes that a request or response comes in, to the one that the checks read.

import { lazy } from "../../grammar/engine/lazy.js";
import { trimBlanks } from "../../grammar/values/blanks.js";
import { isEstablished } from "../headers/established.js";
import type { Header } from "../headers/header.js";
import { allHeaders } from "../headers/registry.js";
import { forEachEntry, type HeaderSource, linesIn } from "../headers/source.js";
import type { MessageIssue } from "./codes/index.js";
import { absoluteUrl, type Field, fieldOf, isFieldName, lowercaseNameOf, type Message } from "./message.js";

interface MessageParts {
  readonly headers: HeaderSource;
  /** Node's list of the lines as they came. It is read in place of `headers`, which hides repeats. */
  readonly rawHeaders?: readonly string[] | undefined;
  /** Such as "1.1" or "2". Without it, what depends on the version is not checked. */
  readonly httpVersion?: string | undefined;
  /** It is never read. Text, bytes and a Blob have a known size, and `null` is no body. */
  readonly body?: unknown;
  /** The size of the body in bytes, where `body` does not tell. */
  readonly bodyLength?: number | undefined;
  /** From `parseHead`: the faults of the lines themselves. */
  readonly issues?: readonly MessageIssue[] | undefined;
  /** From `parseHead`: the line that each of `headers` stood on. */
  readonly lineNumbers?: readonly number[] | undefined;
  /** From `parseHead`: the lines that a browser wrote itself, on which nothing is reported. */
  readonly browserLines?: readonly number[] | undefined;
}

/** A request to check: Fetch's `Request`, Node's `IncomingMessage`, the result of `parseHead`, or a plain object. */
export interface RequestMessage extends MessageParts {
  readonly method?: string | undefined;
  /** A whole URL, or the target as on the request line. */
  readonly url?: string | URL | undefined;
}

/** The request that a response answers. Without `headers`, what depends on them is not checked. */
export interface AnsweredRequest extends Omit<RequestMessage, "headers"> {
  readonly headers?: HeaderSource | undefined;
}

/** A response to check: Fetch's `Response`, Node's `IncomingMessage`, the result of `parseHead`, or a plain object. */
export interface ResponseMessage extends MessageParts {
  readonly status?: number | undefined;
  /** Node's name for `status`. */
  readonly statusCode?: number | undefined;
  /** The URL that answered. */
  readonly url?: string | URL | undefined;
}

interface Shipped {
  readonly key: string;
  readonly definition: Header;
  readonly isEstablished: boolean;
}

/** What is known of each shipped header, by its name in lower case. */
const shippedByName = lazy(
  (): ReadonlyMap<string, Shipped> =>
    new Map(
      allHeaders.map((definition) => {
        const key = lowercaseNameOf(definition);
        return [key, { key, definition, isEstablished: isEstablished(key) }];
      }),
    ),
);

function readFields({ headers, rawHeaders, lineNumbers }: MessageParts, custom: readonly Header[]): Field[] {
  if (typeof headers !== "object" || headers === null) throw new TypeError("a message needs `headers`");
  const fields: Field[] = [];
  const shipped = shippedByName();

  forEachEntry(rawHeaders?.length ? rawHeaders : headers, (name, lines) => {
    const known = shipped.get(name) ?? shipped.get(name.toLowerCase());
    const key = known?.key ?? name.toLowerCase();
    const own = custom.length > 0 ? custom.find((each) => lowercaseNameOf(each) === key) : undefined;
    const definition = own ?? known?.definition;
    const isBinding = own !== undefined || known?.isEstablished === true;
    const header = (known && name === key) || isFieldName(name) ? (definition?.name ?? name) : undefined;
    for (const value of typeof lines === "string" ? [trimBlanks(lines)] : linesIn(lines)) {
      fields.push({ name, key, header, definition, isBinding, value, line: lineNumbers?.[fields.length] });
    }
  });
  return fields;
}

/** The lines of each header, by its name in lower case. */
export function groupByKey(fields: readonly Field[]): Map<string, Field[]> {
  const byKey = new Map<string, Field[]>();
  for (const field of fields) {
    if (!byKey.get(field.key)?.push(field)) byKey.set(field.key, [field]);
  }
  return byKey;
}

function sizeOf(body: unknown): number | undefined {
  if (typeof body === "string" || body instanceof URLSearchParams) return new TextEncoder().encode(`${body}`).length;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return body.byteLength;
  return body instanceof Blob ? body.size : undefined;
}

/** Brings a message into the form that the checks read. Pseudo-headers fill in what is not given otherwise. */
export function toMessage(
  kind: Message["kind"],
  parts: RequestMessage & ResponseMessage,
  custom: readonly Header[],
): Message {
  const fields = readFields(parts, custom);
  const byKey = groupByKey(fields);
  const hasPseudoHeaders = fields.some(({ key }) => key[0] === ":");
  const [method, scheme, authority, path, status] = hasPseudoHeaders
    ? [":method", ":scheme", ":authority", ":path", ":status"].map((key) => fieldOf({ byKey }, key)?.value)
    : [];
  const { url, body: givenBody } = parts;
  const target = url ? `${url}` : path;
  const statedVersion = parts.httpVersion?.match(/\d(\.\d)?/)?.[0];
  const impliedVersion = hasPseudoHeaders ? 2 : undefined;
  // What a framework leaves at `body` on Node's message is parsed, and is not what was sent.
  const body = parts.rawHeaders ? undefined : givenBody;
  const bodyLength = parts.bodyLength ?? (body === null && kind === "request" ? 0 : sizeOf(body));
  return {
    kind,
    method: parts.method ?? method ?? (kind === "request" && url ? "GET" : undefined),
    target,
    url: absoluteUrl(target) ?? absoluteUrl(scheme && authority && `${scheme}://${authority}`),
    status: parts.status ?? parts.statusCode ?? (status === undefined ? undefined : Number(status)),
    version: statedVersion ? Number(statedVersion) : impliedVersion,
    bodyLength,
    hasBody: bodyLength === undefined ? Boolean(body) : bodyLength > 0,
    isFromText: parts.lineNumbers !== undefined,
    fields,
    byKey,
  };
}

/** `toMessage` for a response, which takes its method and URL from its request, and keeps that request's headers. */
export function toResponseMessage(
  response: ResponseMessage,
  answered: AnsweredRequest | undefined,
  custom: readonly Header[],
): Message {
  // Named one by one, since those of a Fetch Response are getters that a spread would miss.
  const { headers, rawHeaders, httpVersion, body, bodyLength, lineNumbers, status, statusCode } = response;
  const parts = { headers, rawHeaders, httpVersion, body, bodyLength, lineNumbers, status, statusCode };
  const request = answered && hasHeaders(answered) ? toMessage("request", answered, custom) : undefined;
  const method = answered?.method ?? (request && fieldOf(request, ":method")?.value);
  const message = toMessage("response", { ...parts, method, url: response.url || answered?.url }, custom);
  // An archive or a panel lists no headers for a request whose headers it did not record.
  const isUnrecorded = request?.isFromText && request.fields.length === 0;
  return { ...message, url: message.url ?? request?.url, request: isUnrecorded ? undefined : request };
}

function hasHeaders(request: AnsweredRequest): request is RequestMessage {
  return typeof request.headers === "object" && request.headers !== null;
}

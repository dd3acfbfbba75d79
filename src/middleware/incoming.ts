// A request's headers as the client sent them and earlier middleware left them, whichever server received it.

import { joinAsFetchDoes } from "../headers/lines.js";
import { type HeaderSource, isFetchHeaders, isNodeMessage, linesOf } from "../headers/source.js";

/** What is needed of Node's `IncomingMessage` or `Http2ServerRequest`. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly rawHeaders?: readonly string[] | undefined;
}

/** What is needed of Fetch's `Request`. */
export type FetchRequest = Pick<Request, "method" | "headers" | "url">;

/** A request, in the one form that the adapters read. */
export interface Incoming {
  readonly method: string;
  /** Where to read a header from, given its name in lower case. */
  sourceOf(name: string): HeaderSource;
}

/** Of these, node:http keeps the first line and drops the rest. It joins the lines of the others. */
const firstOnlyInHttp1 = [
  "age",
  "authorization",
  "content-length",
  "content-type",
  "etag",
  "expires",
  "from",
  "host",
  "if-modified-since",
  "if-unmodified-since",
  "last-modified",
  "location",
  "max-forwards",
  "proxy-authorization",
  "referer",
  "retry-after",
  "server",
  "user-agent",
];

/** The same for node:http2. */
const firstOnlyInHttp2 = [
  ...firstOnlyInHttp1.filter((name) => name !== "server"),
  "access-control-allow-credentials",
  "access-control-max-age",
  "access-control-request-method",
  "content-encoding",
  "content-language",
  "content-location",
  "content-md5",
  "content-range",
  "date",
  "dnt",
  "if-match",
  "if-none-match",
  "if-range",
  "range",
  "tk",
  "upgrade-insecure-requests",
  "x-content-type-options",
];

/**
 * Whether two lines have names of this length and initial. This runs for each header of each request, and nearly always
 * says no, so it makes no strings.
 */
function mayBeRepeated(rawHeaders: readonly string[], name: string): boolean {
  const { length } = name;
  const initial = name.charCodeAt(0) | 32;
  let count = 0;
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const sent = rawHeaders[at];
    if (sent !== undefined && sent.length === length && (sent.charCodeAt(0) | 32) === initial) count++;
  }
  return count > 1;
}

/**
 * The lines that a client repeated, where Node's `headers` still holds what Node made of them. Any other value is the
 * work of earlier middleware, and stays: that may be how a forged line was dealt with.
 */
function repeatedLines({ headers, rawHeaders = [] }: NodeRequest, name: string, value: string): string[] | undefined {
  const lines = linesOf(rawHeaders, name);
  if (lines.length < 2) return undefined;
  const firstOnly = ":method" in headers ? firstOnlyInHttp2 : firstOnlyInHttp1;
  const isUntouched = value === lines[0] ? firstOnly.includes(name) : value.trimEnd() === joinAsFetchDoes(lines);
  return isUntouched ? lines : undefined;
}

/**
 * Over HTTP/2, `:authority` stands for Host. Where the client sent a Host that differs, both are given, so that the
 * request is refused (RFC 9113 §8.3.1).
 */
function authorityLines({ headers, rawHeaders = [] }: NodeRequest): string[] | undefined {
  const { ":authority": authority, host } = headers;
  if (typeof authority !== "string") return undefined;
  if (host === undefined) return [authority];
  const [sent] = linesOf(rawHeaders, "host");
  return sent === host && sent.toLowerCase() !== authority.toLowerCase() ? [authority, sent] : undefined;
}

/** Node's request, with the lines that Node joined or dropped put back. */
export function fromNode(request: NodeRequest): Incoming {
  return {
    method: request.method ?? "",
    sourceOf(name) {
      const { headers, rawHeaders } = request;
      const value = headers[name];
      const isDoubtful = typeof value === "string" && rawHeaders && mayBeRepeated(rawHeaders, name);
      const repeated = isDoubtful ? repeatedLines(request, name, value) : undefined;
      const lines = repeated ?? (name === "host" ? authorityLines(request) : undefined);
      if (lines) return { [name]: lines };
      // Earlier middleware may have added the header with capitals, which only a search of the record finds.
      return value !== undefined && isNodeMessage(request) ? request : headers;
    },
  };
}

/** A Fetch request. One that came over HTTP/2, or was made in the program, has its host only in its URL. */
export function fromFetch(request: FetchRequest): Incoming {
  const { method, headers } = request;
  return {
    method,
    sourceOf: (name) => (name === "host" && !headers.has(name) ? { host: new URL(request.url).host } : headers),
  };
}

function isFetchRequest(request: FetchRequest | NodeRequest): request is FetchRequest {
  return isFetchHeaders(request.headers);
}

/** A request of either kind. */
export function fromRequest(request: FetchRequest | NodeRequest): Incoming {
  if (typeof request?.headers !== "object") throw new TypeError("expected a Fetch Request, or Node's request");
  return isFetchRequest(request) ? fromFetch(request) : fromNode(request);
}

// What becomes of a request where the handler is `fetch`, or calls it. The facts are those of Node's.
import type { Header } from "../../headers/header.js";
import { hasLine, headersOf } from "./lines.js";
import type { Line } from "./options.js";

/** `fetch` refuses these, drops them, or writes its own value. */
const ownedByFetch = [
  "connection",
  "content-length",
  "expect",
  "host",
  "keep-alive",
  "sec-fetch-mode",
  "transfer-encoding",
  "upgrade",
];

const refusals = ["UND_ERR_INVALID_ARG", "UND_ERR_NOT_SUPPORTED", "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH"];
const failedConnections = ["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"];

function isOwned(name: string): boolean {
  return ownedByFetch.includes(name.toLowerCase());
}

/** The headers that `fetch` sends as they are given. It warns of the others, and throws where there are only those. */
export function fetchableHeaders(headers: readonly Header[]): Header[] {
  const kept = headers.filter(({ name }) => !isOwned(name));
  const names = headers.map(({ name }) => name).filter(isOwned);
  const message = `fuzzHandler: fetch refuses or rewrites these headers, so they are not fuzzed: ${names.join(", ")}`;
  if (kept.length === 0) throw new TypeError(message);
  if (names.length > 0) console.warn(message);
  return kept;
}

/** Why a request never left, where that is what an error of `fetch` means. */
export function whyUnsent(error: unknown): string | undefined {
  const cause: { code?: unknown; message?: unknown } = Object(Object(error).cause);
  const detail = cause.message || cause.code;
  if (refusals.includes(`${cause.code}`)) return `fetch refused to send the request: ${detail}`;
  if (failedConnections.includes(`${cause.code}`)) return `fetch could not reach the server: ${detail}`;
  return cause.message === "bad port" ? "fetch refused to send the request: the port is one that it blocks" : undefined;
}

/** The lines that the server gets, but for Host and the framing: each header once, and those that `fetch` adds. */
export function asFetchSends(lines: readonly Line[], url: URL): Line[] {
  const headers = headersOf(lines.filter(([name]) => !isOwned(name)));
  if (hasLine(lines, "range")) headers.append("accept-encoding", "identity");
  const defaults: Line[] = [
    ["Accept", "*/*"],
    ["Accept-Encoding", url.protocol === "https:" ? "br, gzip, deflate" : "gzip, deflate"],
    ["Accept-Language", "*"],
    ["Sec-Fetch-Mode", "cors"],
    ["User-Agent", "node"],
  ];
  for (const [name, value] of defaults) if (!headers.has(name)) headers.set(name, value);
  const spellings = new Map([...lines, ...defaults].map(([name]) => [name.toLowerCase(), name]));
  return [...spellings.values()].flatMap((name): Line[] => {
    const value = headers.get(name);
    return value === null ? [] : [[name, value]];
  });
}

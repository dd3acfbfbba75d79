// HTTP Archives (HAR 1.2), as browsers and proxies export them.
import { trimBlanks } from "../../../grammar/values/blanks.js";
import { toByteText } from "./bytes.js";
import { isMadeUp, linesIn, markRequest, markResponse, requestedUrl } from "./exporters.js";
import type { Line, WrittenHead } from "./head.js";
import type { Start } from "./start-line.js";

/** A request or response of an archive. Its lines are made up: the first tells the method, URL and status. */
export interface ArchivedHead extends WrittenHead {
  /** The number of its entry, from 1. */
  readonly entry: number;
}

function member(json: unknown, key: string): unknown {
  return typeof json === "object" && json !== null ? Reflect.get(json, key) : undefined;
}

function textOf(value: unknown, path: string): string {
  if (typeof value !== "string" && typeof value !== "number") throw new SyntaxError(`expected text at ${path}`);
  return toByteText(`${value}`);
}

function textAt(json: unknown, key: string, path: string): string {
  return textOf(member(json, key), `${path}.${key}`);
}

function listAt(json: unknown, key: string, path: string): unknown[] {
  const value = member(json, key);
  if (!Array.isArray(value)) throw new SyntaxError(`expected a list at ${path}.${key}`);
  return value;
}

function headersOf(message: unknown, path: string, exporter: string): [string, string][] {
  return listAt(message, "headers", path).flatMap((header, index) => {
    const name = textAt(header, "name", `${path}.headers[${index}]`);
    // Polly.JS keeps the lists that Node has for values.
    const values = [member(header, "value")].flat().map((value) => textOf(value, `${path}.headers[${index}].value`));
    const lines = values.flatMap((value) => linesIn(name, value, exporter));
    return lines.map((line): [string, string] => [name, trimBlanks(line)]);
  });
}

/** The version, where the headers are those that went over the wire in it. */
function versionOf(message: unknown, headers: readonly [string, string][], kind: string, exporter: string): Start {
  const [httpVersion] = /\d(?:\.\d)?/.exec(`${member(message, "httpVersion")}`) ?? [];
  if (!httpVersion || headers.some(([name]) => name[0] === ":")) return {};
  // Firefox and Safari list a request as HTTP/1.1 would have it. Chrome lists one that never left without its Host.
  const isDraft =
    Number(httpVersion) >= 2 ? /firefox|webkit/i.test(exporter) : !headers.some(([name]) => /^host$/i.test(name));
  return kind === "request" && isDraft ? {} : { httpVersion };
}

function written(title: string, start: Start, headers: [string, string][]): WrittenHead {
  const lines = headers.map(
    ([name, value], index): Line => ({
      number: index + 2,
      text: `${name}: ${value}`,
      field: { name, valueAt: name.length + 2 },
    }),
  );
  return {
    head: { ...start, headers, lineNumbers: lines.map(({ number }) => number), issues: [] },
    lines: [{ number: 1, text: title }, ...lines],
  };
}

function* readEntry(json: unknown, path: string, archiver: string): Iterable<WrittenHead> {
  const [request, response] = [member(json, "request"), member(json, "response")];
  const listedUrl = textAt(request, "url", `${path}.request`);
  // Browsers also list data:, blob: and extension URLs, which are no HTTP.
  if (/^(?!https?:|wss?:)[a-z][a-z+.-]*:(?!\d+$)/i.test(listedUrl)) return;
  // Playwright also lists the requests that it sends itself, without its browser.
  const exporter = member(json, "_apiRequest") ? "" : archiver;
  const method = textAt(request, "method", `${path}.request`);
  const sent = headersOf(request, `${path}.request`, exporter);
  const url = requestedUrl(listedUrl, sent);
  // Splash writes a question mark for a method that it has no name for.
  const start = { ...(method !== "?" && { method }), url, ...versionOf(request, sent, "request", exporter) };
  yield { ...markRequest(written(`${method} ${url}`, start, sent), exporter), kind: "request" };
  // The status is 0 where no response came, and some exporters leave out the headers of one that broke off.
  const status = Number(member(response, "status"));
  if (!(status > 0) || member(response, "headers") === undefined) return;
  const received = headersOf(response, `${path}.response`, exporter);
  if (isMadeUp(received, exporter)) return;
  const answer = { status, ...versionOf(response, received, "response", exporter) };
  yield { ...markResponse(written(`${status} for ${method} ${url}`, answer, received), exporter), kind: "response" };
}

/** Each request of a parsed archive, and after it its response. What is no archive throws a `SyntaxError`. */
export function* readArchive(json: unknown): Iterable<ArchivedHead> {
  const log = member(json, "log");
  const exporter = ["creator", "browser"].map((key) => member(member(log, key), "name")).join(" ");
  for (const [index, entry] of listAt(log, "entries", "log").entries()) {
    for (const head of readEntry(entry, `log.entries[${index}]`, exporter)) yield { ...head, entry: index + 1 };
  }
}

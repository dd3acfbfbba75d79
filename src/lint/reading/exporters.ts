// What the exporters of HTTP Archives make of a message, besides recording it.
import { splitSetCookie } from "../../headers/cookies/split.js";
import { linesOf } from "../../headers/source.js";
import { addedByTool, writtenByBrowser } from "./authors.js";
import type { WrittenHead } from "./head.js";
import { outlineOf } from "./start-line.js";

type Pairs = readonly [name: string, value: string][];

// An exporter is known by the names of an archive's creator and browser.
const browsers =
  /web ?inspector|webpagetest|browsertime|chrom|firefox|firebug|safari|webkit|explorer|edge|playwright|puppeteer/i;

/** The lines of a header in an archive. */
export function linesIn(name: string, value: string, exporter: string): string[] {
  // Browsers store the lines of a repeated header as one value with line feeds, and WebKit with commas.
  const lines = value.split("\n");
  const isJoined = /^set-cookie$/i.test(name) && /safari|\bwebkit/i.test(exporter);
  return isJoined ? lines.flatMap((line) => (line.includes(",") ? splitSetCookie(line) : line)) : lines;
}

/** WebPageTest takes a request line with a colon for a header. This is the target in such a line. */
function listedTarget(name: string, value: string): string | undefined {
  return name.includes(" /") ? outlineOf(`${name}:${value}`)?.url : undefined;
}

/** The URL that was asked for. Where WebPageTest has cut the request line in two, its URL is wrong too. */
export function requestedUrl(url: string, headers: Pairs): string {
  const [name = "", value = ""] = headers[0] ?? [];
  const target = listedTarget(name, value);
  const [host] = linesOf(headers, "host");
  return target && host ? `${url.slice(0, url.indexOf(":"))}://${host}${target}` : url;
}

/** Whether a response came from no server: Chrome lists its own step from http to https as a redirect. */
export function isMadeUp(headers: Pairs, exporter: string): boolean {
  const isUnrecorded = headers.length === 0 && browsers.test(exporter);
  return isUnrecorded || linesOf(headers, "non-authoritative-reason").length > 0;
}

/** A proxy's archive holds the requests of any program, so there the request has to tell. */
function isFromBrowser(headers: Pairs, exporter: string): boolean {
  const namesBrowser = linesOf(headers, "user-agent").some((agent) => agent.startsWith("Mozilla/"));
  return browsers.test(exporter) || namesBrowser || linesOf(headers, "sec-fetch-site").length > 0;
}

/** An archived request, with the lines marked that its exporter added and its browser wrote. */
export function markRequest(written: WrittenHead, exporter: string): WrittenHead {
  const { headers } = written.head;
  // A browser sends each header once, but for Cookie. Its exporter may first list what it was about to send.
  const lastPlaces = new Map(headers.map(([name], index) => [name.toLowerCase(), index]));
  const listsDraft = browsers.test(exporter);
  const sent = addedByTool(
    written,
    (key, value, index) =>
      listedTarget(key, value) !== undefined || (listsDraft && key !== "cookie" && lastPlaces.get(key) !== index),
  );
  return isFromBrowser(headers, exporter) ? writtenByBrowser(sent) : sent;
}

/** An archived response, with the lines marked that its exporter added or rewrote. */
export function markResponse(written: WrittenHead, exporter: string): WrittenHead {
  // WebPageTest takes any line with a colon for a header: a status line, or each cookie after the first.
  const cutsLines = /webpagetest/i.test(exporter);
  // Internet Explorer writes a length as it shows it, such as 1,024.
  const groupsDigits = /explorer/i.test(exporter);
  return addedByTool(
    written,
    (key, value) =>
      (cutsLines && /^http\/|=/.test(key)) || (groupsDigits && key === "content-length" && /\D/.test(value)),
  );
}

// Who wrote a line. What a browser wrote, or a tool only lists, is nothing that a site's developer can mend.
import { linesOf } from "../../headers/source.js";
import type { WrittenHead } from "./head.js";

/** Picks header lines, by the name in lower case, the value, and the place among the head's headers. */
type LineTest = (key: string, value: string, index: number) => boolean;

// No script may set these (Fetch §2.2.2), and browsers send each of them.
const forbidden =
  /^(?:sec-.*|proxy-.*|accept-(?:charset|encoding)|access-control-request-(?:headers|method)|connection|content-length|cookie|dnt|host|keep-alive|origin|referer|te|transfer-encoding|upgrade)$/;

// A script may set these, but hardly ever does.
const customary =
  /^(?::.*|user-agent|priority|upgrade-insecure-requests|purpose|alt-used|save-data|device-memory|downlink|dpr|ect|rtt|(?:viewport-)?width)$/;

const validator = /^if-(?:none-match|modified-since|range)$/;

/** The lines of a request that its browser wrote, and no script. */
function browsersOwn({ head }: WrittenHead): LineTest {
  // A script's own condition turns the cache off, which adds Pragma (Fetch §4.6). Any other repeats what a server sent.
  const usesCache = linesOf(head.headers, "pragma").length === 0;
  return (key, value) =>
    forbidden.test(key) ||
    customary.test(key) ||
    (usesCache && validator.test(key)) ||
    (key === "pragma" && value === "no-cache");
}

/**
 * Marks lines as written by a browser: by default, those of a request that are no script's. The checks still read them,
 * but report nothing on them.
 */
export function writtenByBrowser(written: WrittenHead, isOwn: LineTest = browsersOwn(written)): WrittenHead {
  const { head } = written;
  const picked = head.headers.map(([name, value], index) => isOwn(name.toLowerCase(), value, index));
  const browserLines = [...(head.browserLines ?? []), ...head.lineNumbers.filter((_, index) => picked[index])];
  return { ...written, head: { ...head, browserLines } };
}

/** Marks lines as added by an exporter or a panel, and never sent. They can still be shown, but no check reads them. */
export function addedByTool(written: WrittenHead, isAdded: LineTest): WrittenHead {
  const { head } = written;
  const picked = head.headers.map(([name, value], index) => isAdded(name.toLowerCase(), value, index));
  const wasSent = (_: unknown, index: number): boolean => !picked[index];
  const [headers, lineNumbers] = [head.headers.filter(wasSent), head.lineNumbers.filter(wasSent)];
  return { ...written, head: { ...head, headers, lineNumbers } };
}

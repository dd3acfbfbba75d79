import { linesOf } from "../../headers/source.js";
import { writtenByBrowser } from "./authors.js";
import type { WrittenHead } from "./head.js";

/** Where a request was copied from a browser, in a form that anyone may also type, marks what the browser wrote. */
export function ifFromBrowser(written: WrittenHead): WrittenHead {
  const { headers, httpVersion } = written.head;
  if (written.kind === "response") return written;
  const agent = linesOf(headers, "user-agent").join();
  const hasMetadata = headers.some(([name]) => /^sec-(?:fetch-|ch-ua)/i.test(name));
  // Firefox lists a request as HTTP/1.1 would have it, with Host and Connection, under the version that it was sent in.
  const isFirefoxListing = Number(httpVersion) >= 2 && agent.includes("Firefox/");
  return agent.startsWith("Mozilla/") && (hasMetadata || isFirefoxListing) ? writtenByBrowser(written) : written;
}

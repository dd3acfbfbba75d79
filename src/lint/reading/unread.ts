// Text that looks like headers and was not read is never passed over in silence, whatever the form.
import { issue } from "../codes/index.js";
import { numbered } from "./draft.js";
import type { WrittenHead } from "./head.js";
import { isKnownName } from "./names.js";
import type { Source } from "./source.js";
import type { Span } from "./spans.js";

const marker = /(?:[<>] |[\da-f]{4}: |(?:-H|--header) \^?\$?["'])?/;
const startLine = /HTTP\/\d(?:\.\d)? \d{3}\b|[A-Z]{3,7} (?:https?:\/\/|\S+ HTTP\/\d)/;
const command = /curl(?:\.exe)? .{0,2048}?(?:-H|--header) /;
const suspect = new RegExp(
  `^([ \\t]*)(${marker.source})(?:${startLine.source}|${command.source}|(:?[\\w-]+): ?\\S).*`,
  "gm",
);

/** Whether a name that starts a line is a header's. In a body's CSS or script, "width" and "location" are indented. */
function isMeantAsHeader(name: string, line: string, isIndented: boolean): boolean {
  if (/[,{] *$/.test(line)) return false;
  return /^x-\w\w/i.test(name) || (isKnownName(name) && (!isIndented || /^[A-Z]|-/.test(name)));
}

/** The first line of each run of lines that look like headers, and that no reader has accounted for. */
export function* unreadHeaders(source: Source): Iterable<Span> {
  let end: number | undefined;
  for (const { 0: line, 1: indent = "", 2: mark = "", 3: name, index } of source.text.matchAll(suspect)) {
    if (name !== undefined && !isMeantAsHeader(name, line, indent !== "" && mark === "")) continue;
    if (source.isCovered({ text: line, at: index })) continue;
    const skipped = indent.length + mark.length;
    const goesOn = end !== undefined && !/\S/.test(source.text.slice(end, index));
    if (!goesOn) yield { text: line.slice(skipped), at: index + skipped };
    end = index + line.length;
  }
}

/** Adds lines that were not read to a head, each with a warning. */
export function withUnread(
  source: Source,
  written: WrittenHead,
  spans: readonly Span[],
  code: "unread-text" | "cut-short" = "unread-text",
): WrittenHead {
  if (spans.length === 0) return written;
  const rows = spans.map((span) => [span]);
  const added = numbered(source, rows, written.lines);
  const issues = [...written.head.issues, ...added.map(({ number }) => issue(code, { line: number }))];
  return { ...written, head: { ...written.head, issues }, lines: [...written.lines, ...added] };
}

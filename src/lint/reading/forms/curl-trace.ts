// What `curl --trace-ascii` and `curl --trace` write: a title for each transfer, and its bytes in rows with offsets.
import { trimBlanksEnd } from "../../../../grammar/values/blanks.js";
import { type Row, toHead } from "../draft.js";
import { isFieldLine, type WrittenHead } from "../head.js";
import { looksLikeHeader } from "../names.js";
import type { Source } from "../source.js";
import { type Span, slice, splitLines, textOf } from "../spans.js";
import { outlineOf } from "../start-line.js";
import type { Form } from "./form.js";

interface DumpRow extends Span {
  readonly offset: number;
}

interface Transfer {
  readonly kind?: WrittenHead["kind"];
  readonly size?: number;
  readonly rows: DumpRow[];
}

// A body on the same stream may stand before a title.
const title = /(?:=> (Send)|<= Recv) (header|data|SSL data), (\d+) bytes/;
const rowStart = /^[ \t]*([\da-f]{4,8}):(?: |$)/;
const hexColumn = /^(?:[\da-f]{2}(?: |$)){1,16}/;
const hexColumnWidth = 48;
const asciiWidth = 64;

/** The transfers of headers. An excerpt may begin with rows that have no title. */
function* transfersIn(source: Source): Iterable<Transfer> {
  let open: Transfer | undefined = { rows: [] };
  for (const line of source.lines()) {
    const [start, offset = ""] = rowStart.exec(line.text) ?? [];
    const [, sends, what, size] = (start ? undefined : title.exec(line.text)) ?? [];
    if (start && open) open.rows.push({ ...slice(line, start.length), offset: Number.parseInt(offset, 16) });
    else if (start) source.cover(line);
    if (!what) continue;
    if (open) yield open;
    open = what === "header" ? { kind: sends ? "request" : "response", size: Number(size), rows: [] } : undefined;
  }
  if (open) yield open;
}

function hexLines(rows: readonly DumpRow[]): Span[][] {
  const spans = rows.flatMap(({ text, at, offset }, index) => {
    const pairs = hexColumn.exec(text)?.[0].match(/\w\w/g) ?? [];
    const bytes = String.fromCharCode(...pairs.map((pair) => Number.parseInt(pair, 16)));
    const goesOn = rows[index + 1]?.offset === offset + bytes.length;
    // A place is given in the column of characters, where people read.
    return { text: goesOn || bytes.endsWith("\n") ? bytes : `${bytes}\n`, at: at + hexColumnWidth };
  });
  return splitLines(spans).slice(0, -1);
}

/** CRLF ends a row and is not shown, and a long line goes on in the next row. Only the offsets tell which it is. */
function asciiLines({ rows, size }: Transfer): Span[][] {
  const lines: Span[][] = [];
  let goesOn = false;
  for (const [index, row] of rows.entries()) {
    const next = rows[index + 1];
    const length = (next?.offset ?? size ?? 0) - row.offset;
    const text = trimBlanksEnd(row.text);
    // An LF without its CR is shown as a dot.
    const endsInLf = !next && length === text.length && text.endsWith(".");
    if (!goesOn) lines.push([]);
    // A full row may have been shortened since, by someone who took out a secret.
    const isFull = text.length > asciiWidth - 2;
    goesOn = next !== undefined && length === asciiWidth && (isFull || !isFieldLine(next.text));
    const content = endsInLf ? text.slice(0, -1) : text;
    lines.at(-1)?.push({ text: goesOn && isFull ? content.padEnd(asciiWidth) : content, at: row.at });
  }
  return lines;
}

function* read(source: Source): Iterable<WrittenHead> {
  const drafts: { kind: WrittenHead["kind"]; rows: Row[] }[] = [];
  let open: (typeof drafts)[number] | undefined;
  for (const transfer of transfersIn(source)) {
    const { kind, rows } = transfer;
    if (open?.kind && open.kind !== kind) open = undefined;
    for (const row of hexColumn.test(rows[0]?.text ?? "") ? hexLines(rows) : asciiLines(transfer)) {
      const text = textOf(row);
      if (outlineOf(text) || (!open && looksLikeHeader(text))) {
        open = { kind, rows: [] };
        drafts.push(open);
      }
      if (text === "") open = undefined;
      open?.rows.push(row);
    }
  }
  for (const draft of drafts) yield toHead(source, draft);
}

/** curl's traces, with or without `--trace-time`. */
export const curlTrace: Form = {
  sign: new RegExp(`^[ \\t]*(?:[\\d:.]{15} )?(?:\\[[\\dx-]+\\] )?(?:== Info: |${title.source}|0[\\da-f]{3}: )`, "gm"),
  read,
};

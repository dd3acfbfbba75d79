// How PowerShell shows the result of Invoke-WebRequest: as a list of its properties, or its Headers as a table.
import { skipBlanks } from "../../../../grammar/values/blanks.js";
import { type Row, rowOf, toHead } from "../draft.js";
import { isFieldLine, type WrittenHead } from "../head.js";
import { looksLikeName } from "../names.js";
import type { Source } from "../source.js";
import { type Span, slice, textOf, trimmed } from "../spans.js";
import { withUnread } from "../unread.js";
import type { Form } from "./form.js";

const rawContent = /^[ \t]*RawContent +: (?=HTTP\/)/;
const tableRule = /^[ \t]*--- +-----/;
const ellipsis = /(?:\.\.\.|\xe2\x80\xa6)\}?$/;

/** The lines that follow the one at `index`, up to a blank one or one that `belongs` refuses. */
function linesAfter(lines: readonly Span[], index: number, belongs: (line: Span) => boolean): Span[] {
  const taken: Span[] = [];
  for (let line = lines[index + 1]; line && /\S/.test(line.text) && belongs(line); ) {
    taken.push(line);
    line = lines[index + 1 + taken.length];
  }
  return taken;
}

/** Rows that end in an ellipsis were cut short, and are not checked. */
function headOf(source: Source, rows: readonly Row[]): WrittenHead {
  const isCut = (row: Row): boolean => ellipsis.test(textOf(row).trimEnd());
  const written = toHead(source, { kind: "response", rows: rows.filter((row) => !isCut(row)) });
  const cut = rows.filter(isCut).map((row) => ({ text: textOf(row), at: row[0]?.at ?? 0 }));
  // What a status needs may be in the part that is not shown.
  const { status: _, ...rest } = written.head;
  return cut.length > 0 ? withUnread(source, { ...written, head: rest }, cut, "cut-short") : written;
}

function rawRows(first: Span, others: readonly Span[], indent: number): Row[] {
  const rows = [[slice(first, indent)]];
  for (const line of others) {
    const rest = slice(line, indent);
    // The console wraps a long line. Where a paste has lost the blank line before the body, the body looks the same.
    const last = rows.at(-1) ?? [];
    const isHeader = isFieldLine(rest.text) && /^[\w-]+:(?: |$)/.test(rest.text);
    const isFull = indent + (last.at(-1)?.text.length ?? 0) >= 60;
    if (isHeader || !isFull) rows.push([rest]);
    else last.push(rest);
  }
  return rows;
}

function tableRow(line: Span, column: number): Row {
  const value = trimmed(slice(line, column));
  // PowerShell 7 shows the lines of each header as a list in braces.
  return rowOf(trimmed(slice(line, 0, column)), [/^\{.*\}$/.test(value.text) ? slice(value, 1, -1) : value]);
}

function* read(source: Source): Iterable<WrittenHead> {
  const lines = [...source.lines()];
  for (const [index, line] of lines.entries()) {
    const indent = rawContent.exec(line.text)?.[0].length;
    if (indent) {
      const others = linesAfter(lines, index, ({ text }) => skipBlanks(text, 0) >= indent && !rawContent.test(text));
      yield headOf(source, rawRows(line, others, indent));
    } else if (tableRule.test(line.text)) {
      const column = line.text.indexOf("-----");
      const entries = linesAfter(lines, index, ({ text }) => text[column - 1] === " " && !tableRule.test(text));
      const rows = entries.map((entry) => tableRow(entry, column));
      if (rows.some(([name]) => looksLikeName(name?.text ?? ""))) yield headOf(source, rows);
    }
  }
}

/** The properties of a response, or the table of its headers. */
export const powerShellOutput: Form = {
  sign: /^[ \t]*(?:StatusCode +: \d|RawContent +: HTTP\/|Key +Value[ \r]*\n[ \t]*--- )/gm,
  read,
};

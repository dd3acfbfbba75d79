// How PowerShell shows the result of Invoke-WebRequest: as a list of its properties, or its Headers as a table.
import { skipBlanks } from "../../../../grammar/values/blanks.js";
import { headerByName } from "../../../headers/registry.js";
import { type Row, rowOf, toHead } from "../draft.js";
import type { WrittenHead } from "../head.js";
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
  const isRead = (row: Row): boolean => !isCut(row) && /^(?:HTTP\/|[\w-]+:)/.test(textOf(row));
  const spanOf = (row: Row): Span => ({ text: textOf(row), at: row[0]?.at ?? 0 });
  const cut = rows.filter(isCut).map(spanOf);
  const others = rows.filter((row) => !isRead(row) && !isCut(row)).map(spanOf);
  const written = withUnread(source, toHead(source, { kind: "response", rows: rows.filter(isRead) }), others);
  // What a status needs may be in the part that is not shown.
  const { status: _, ...rest } = written.head;
  return cut.length > 0 ? withUnread(source, { ...written, head: rest }, cut, "cut-short") : written;
}

/** Some consoles wrap at a space and drop it, and others within a word. The reading that is valid tells which. */
function unwrapped(pieces: readonly Span[]): Row {
  const isValid = (row: Row): boolean => {
    const [, name = "", value = ""] = /^([\w-]+): *(.*)/s.exec(textOf(row)) ?? [];
    return headerByName(name)?.safeParse(value, { strict: true }).ok ?? true;
  };
  const spaced = pieces.flatMap((piece, index) => (index === 0 ? piece : [{ text: " ", at: piece.at }, piece]));
  return pieces.length > 1 && !isValid(pieces) && isValid(spaced) ? spaced : pieces;
}

function rawRows(first: Span, others: readonly Span[], indent: number): Row[] {
  const rows = [[slice(first, indent)]];
  for (const line of others) {
    const rest = trimmed(line);
    const last = rows.at(-1) ?? [];
    // No console is narrower than this, so a line that ends sooner and has room for the next word was not wrapped.
    const [word = ""] = rest.text.split(" ", 1);
    const isWrapped = indent + (last.at(-1)?.text.length ?? 0) + word.length >= 60;
    if (isWrapped && !/^[\w-]+:(?: |$)/.test(rest.text)) last.push(rest);
    else rows.push([rest]);
  }
  return rows.map(unwrapped);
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

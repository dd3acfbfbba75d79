// Where a pasted text holds secrets. The command prints only the lines that it read, but the editor shows all the text.
import { isFieldName } from "../../../../src/lint/message.js";
import type { Line, WrittenHead } from "../../../../src/lint/reading/head.js";
import { shownTexts } from "../../../../src/lint/report/lines.js";
import { maskLines, maskUrls, maskValue } from "../../../../src/lint/report/mask.js";
import type { Range, Secrets } from "../shapes.js";
import type { Layout } from "./layout.js";

const [shown, possible, certain] = [0, 1, 2];

// What a command or a literal is built with. It stays readable among the stars.
const word = /(?<=^|\s)(?:curl|-[A-Za-z]|--[a-z-]{2,24}|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)(?=\s|$)/;
const punctuation = /(?<=")[:,{}[\]]{1,4}(?=[\s"']|$)|(?<=^|[\s'])[{[]{1,4}(?=")|[\s"']|(?<=^|\s)[\\^`{[\]},]{1,4}$/;
const syntax = new RegExp(`${word.source}|${punctuation.source}`, "g");
const url = /(?<=^|[\s"'])https?:\/\/[^\s"']+/g;
const hexColumn = /(?<=^\s{0,16}[\da-f]{4,8}: )(?:[\da-f]{2}(?: |$)){1,16}/;

/** The runs of places, below `length`, that pass a test. */
function runsWhere(length: number, passes: (at: number) => boolean): Range[] {
  const runs: Range[] = [];
  for (let at = 0; at < length; at++) {
    const from = at;
    while (at < length && passes(at)) at++;
    if (at > from) runs.push({ from, to: at });
  }
  return runs;
}

const starsIn = (masked: string): Range[] => runsWhere(masked.length, (at) => masked[at] === "*");

/** A line of the editor's text. */
interface Row {
  readonly text: string;
  readonly at: number;
}

function hideRow(levels: Uint8Array, { text, at }: Row, masks: readonly string[]): void {
  for (const { from, to } of masks.flatMap(starsIn)) levels.fill(possible, at + from, at + to);
  for (const { 0: kept, index } of text.matchAll(syntax)) levels.fill(shown, at + index, at + index + kept.length);
  const hex = hexColumn.exec(text);
  if (hex) levels.fill(possible, at + hex.index, at + hex.index + hex[0].trimEnd().length);
}

/** A command's URL follows an option as a password does. */
function showUrls(levels: Uint8Array, { text, at }: Row): void {
  if (!/\bcurl\b|\bwget\b/i.test(text)) return;
  for (const { 0: found, index } of text.matchAll(url)) {
    levels.fill(shown, at + index, at + index + found.length);
    for (const { from, to } of starsIn(maskUrls(found))) levels.fill(possible, at + index + from, at + index + to);
  }
}

/** Hides what follows a word that suggests a secret, up to a blank line, a remark of curl's, or a line that was read. */
function hideByWords(levels: Uint8Array, rows: readonly Row[], readRows: ReadonlySet<number>): void {
  const paragraphs: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    const goesOn = !/^\s*$|^\* /.test(row.text) && !readRows.has(index + 1) && !readRows.has(index);
    if (!goesOn || !paragraphs.at(-1)?.push(row)) paragraphs.push([row]);
  }
  for (const paragraph of paragraphs) {
    const masked = maskLines(
      paragraph.map(({ text }, number) => ({ number, text })),
      false,
    );
    for (const [index, row] of paragraph.entries()) {
      hideRow(levels, row, [masked[index] ?? "", maskValue("", row.text)]);
      showUrls(levels, row);
    }
  }
}

/** The numbers of the rows that a line's pieces were pasted in. */
function rowNumbersOf({ positionOf }: WrittenHead, { number, origins = [] }: Line): number[] {
  return origins.map(({ offset }) => positionOf?.(number, offset).line ?? number);
}

function maskedByName({ text, field }: Line): string {
  if (!field || !isFieldName(field.name)) return "";
  return text.slice(0, field.valueAt) + maskValue(field.name, text.slice(field.valueAt));
}

/** An empty range at the end of each line that would go on with a secret. What is typed there is hidden at once. */
function openEnds({ text, placeOf }: Layout, lines: readonly Line[]): Range[] {
  return lines.flatMap((line) => {
    let end = maskedByName({ ...line, text: `${line.text}x` }).endsWith("*") ? placeOf(line)?.to : undefined;
    while (end !== undefined && text[end] === " ") end++;
    return end === undefined ? [] : { from: end, to: end };
  });
}

/** All that the command would mask in the lines that it read, and what may be a secret in the rest of the text. */
export function secretsIn(layout: Layout, heads: readonly WrittenHead[]): Secrets {
  const { text, rangesOf } = layout;
  const levels = new Uint8Array(text.length);
  const rows = [...text.matchAll(/(?<=^|\n)[^\n]*/g)].map(({ 0: row, index }) => ({ text: row, at: index }));
  const lines = heads.flatMap((head) => {
    const texts = shownTexts(head, { showSecrets: false });
    return head.lines.map((line, index) => ({
      line,
      stars: starsIn(texts[index] ?? ""),
      numbers: rowNumbersOf(head, line),
    }));
  });
  hideByWords(levels, rows, new Set(lines.flatMap(({ numbers }) => numbers)));

  // A secret may be pasted in another spelling, as an escape or as `-u user:password`. Then its whole row is hidden first.
  const sizeOf = (ranges: readonly Range[]): number => ranges.reduce((sum, { from, to }) => sum + to - from, 0);
  const respelled = lines.filter(
    ({ line, stars }) => sizeOf(stars.flatMap(({ from, to }) => rangesOf(line, from, to))) < sizeOf(stars),
  );
  for (const number of new Set(respelled.flatMap(({ numbers }) => numbers))) {
    const row = rows[number - 1];
    if (!row) continue;
    hideRow(levels, row, ["*".repeat(row.text.length)]);
    showUrls(levels, row);
  }

  const mark = (level: number, line: Line, parts: readonly Range[]): void => {
    for (const { from, to } of parts.flatMap((part) => rangesOf(line, part.from, part.to)))
      levels.fill(level, from, to);
  };
  for (const { line } of lines) mark(shown, line, [{ from: 0, to: line.text.length }]);
  for (const { line, stars } of lines) mark(possible, line, stars);
  for (const { line } of lines) mark(certain, line, starsIn(maskedByName(line)));
  const runsOf = (level: number): Range[] => runsWhere(text.length, (at) => levels[at] === level && text[at] !== "*");
  return {
    certain: [
      ...runsOf(certain),
      ...openEnds(
        layout,
        heads.flatMap((head) => head.lines),
      ),
    ],
    possible: runsOf(possible),
  };
}

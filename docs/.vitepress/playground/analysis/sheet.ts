// All that the page shows of the text in its editor.
import { headerByName } from "../../../../src/headers/registry.js";
import type { WrittenHead } from "../../../../src/lint/reading/head.js";
import { excerpt } from "../../../../src/lint/report/excerpt.js";
import { type ShownLine, showLines } from "../../../../src/lint/report/lines.js";
import type { Explanation, Range, Sheet, Switches, ValueRow } from "../shapes.js";
import { explain, valueRowOf } from "./explain.js";
import { type Located, remarkOf } from "./findings.js";
import { hullOf, type Layout } from "./layout.js";

const maxMarks = 1000;

/** A sheet, and the way to the tree of each of its values. */
export interface OpenSheet {
  readonly sheet: Omit<Sheet, "secrets">;
  explain(valueIndex: number): Explanation | undefined;
}

/** The part of its line that a finding marks: the word at its offset or at the end, or else the header's name or the start line. */
function extentOf({ finding, line: { text, field }, offset }: Located): Range {
  if (finding.offset === undefined) return { from: 0, to: field?.name.length ?? text.length };
  if (offset >= text.length) {
    const [last = " "] = /[^ \t;,]+$/.exec(text.slice(-200)) ?? [];
    return {
      from: Math.max(text.length - last.length, Math.min(field?.valueAt ?? 0, text.length - 1)),
      to: text.length,
    };
  }
  // At the start of a value that is no list, the fault is most often in its whole form, as that of a date is.
  if (offset === field?.valueAt && headerByName(field.name)?.lines !== "list") return { from: offset, to: text.length };
  const [word = " "] = /^(?:"[^"]*"|[^ \t;,]+)/.exec(text.slice(offset, offset + 200)) ?? [];
  return { from: offset, to: offset + word.length };
}

/** Where a finding stands in the editor. One that is about no line gets an empty range at the start of its head. */
export function rangeOf(located: Located, { rangesOf, placeOf }: Layout): Range | undefined {
  const { finding, line } = located;
  const { from, to } = extentOf(located);
  const range = hullOf(rangesOf(line, from, to)) ?? placeOf(line);
  return range && !finding.excerpt ? { from: range.from, to: range.from } : range;
}

function headingOf([first]: readonly ShownLine[], index: number, count: number): string {
  if (first && !first.line.field) return excerpt(first.shown).text;
  return count > 1 ? `Message ${index + 1}` : "";
}

/** Reads each header of the heads that a layout holds. */
export function openSheet(
  layout: Layout,
  heads: readonly WrittenHead[],
  found: readonly Located[],
  switches: Switches,
): OpenSheet {
  const headers: ShownLine[] = [];
  const values: ValueRow[] = [];
  for (const [index, head] of heads.entries()) {
    const lines = showLines(head, switches);
    const group = headingOf(lines, index, heads.length);
    for (const read of lines) {
      const range = read.line.field && layout.placeOf(read.line);
      if (!range) continue;
      headers.push(read);
      values.push({ ...range, group, ...valueRowOf(read) });
    }
  }
  const marks = found.slice(0, maxMarks).flatMap((located) => {
    const range = rangeOf(located, layout);
    return range ? { ...range, ...remarkOf(located.finding) } : [];
  });
  return {
    sheet: { text: layout.text, marks, values },
    explain: (index) => headers[index] && explain(headers[index], layout, switches),
  };
}

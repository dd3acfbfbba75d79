// The limits that keep the page quick, whatever its input.
import type { Page } from "./shapes.js";

/** The most characters that are edited as one text. A longer input is listed by its entries. */
export const maxEditable = 100_000;

/** The largest input, as for the command. */
export const maxMebibytes = 256;

/** The most rows that a list shows at a time. */
export const pageSize = 50;

/** The part of a list from `start` on, or its last part where it is shorter than that. */
export function pageOf<Row>(rows: readonly Row[], start: number): Page<Row> {
  const lastRow = Math.max(0, Math.min(start, rows.length - 1));
  const from = lastRow - (lastRow % pageSize);
  return { rows: rows.slice(from, from + pageSize), start: from, total: rows.length };
}

/** Whether a text belongs in the editor. A terminal's colours would put each mark in the wrong place. */
export function isEditable(text: string): boolean {
  return text.length <= maxEditable && !/^\s*\{\s*"log"\s*:\s*\{|(?:^|\n)(?:[<>] )?\x1b\[/.test(text);
}

/** A text as the editor holds it, with LF for each line end. A CR within a line stays, since it is a finding. */
export function withEditorLines(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(text.includes("\n") ? /\r{1,2}\n/g : /\r/g, "\n");
}

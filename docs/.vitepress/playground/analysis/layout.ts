// Where the lines of heads stand in the editor's text.
import { toByteText } from "../../../../src/lint/reading/bytes.js";
import type { Line, WrittenHead } from "../../../../src/lint/reading/head.js";
import { visible } from "../../../../src/lint/report/excerpt.js";
import { type ShowOptions, shownTexts } from "../../../../src/lint/report/lines.js";
import { maxEditable } from "../limits.js";
import type { Range } from "../shapes.js";

/** A text, and the way from a place in a head's line to its place in that text. */
export interface Layout {
  readonly text: string;
  /** Where the bytes `from` to `to` of a line stand. What the reader of a form made up stands nowhere. */
  rangesOf(line: Line, from: number, to: number): Range[];
  /** Where a whole line stands, or for one that was made up, the place that it was made from. */
  placeOf(line: Line): Range | undefined;
}

/** For each byte of a text in UTF-8, and for its end, the offset of its character. */
function characterOffsets(text: string, byteCount: number): Uint32Array {
  const offsets = new Uint32Array(byteCount + 1).fill(text.length);
  let [byte, offset] = [0, 0];
  for (const character of text) {
    const next = byte + toByteText(character).length;
    offsets.fill(offset, byte, next);
    [byte, offset] = [next, offset + character.length];
  }
  return offsets;
}

/** The layout of the text that the heads were read from. */
export function pastedLayout(text: string): Layout {
  const bytes = toByteText(text);
  const offsets = characterOffsets(text, bytes.length);
  const offsetOf = (byte: number): number => offsets[byte] ?? text.length;
  const rangesOf = ({ text: whole, origins = [] }: Line, from: number, to: number): Range[] => {
    const ranges: Range[] = [];
    for (let index = firstOriginAt(origins, from); index < origins.length; index++) {
      const { offset, at } = origins[index] ?? { offset: to, at: 0 };
      if (offset >= to) break;
      const piece = whole.slice(offset, origins[index + 1]?.offset);
      // The space that joins a folded line is not in the text.
      const pasted = bytes.startsWith(piece, at) ? piece : piece.trimEnd();
      const [start, end] = [Math.max(from - offset, 0), Math.min(to - offset, pasted.length)];
      if (start < end && bytes.startsWith(pasted, at))
        ranges.push({ from: offsetOf(at + start), to: offsetOf(at + end) });
    }
    return ranges;
  };
  const placeOf = (line: Line): Range | undefined => {
    const starts = line.origins?.map(({ at }) => ({ from: offsetOf(at), to: offsetOf(at) })) ?? [];
    return hullOf(rangesOf(line, 0, line.text.length)) ?? starts[0];
  };
  return { text, rangesOf, placeOf };
}

/** The index of the last origin that begins at or before an offset. */
function firstOriginAt(origins: NonNullable<Line["origins"]>, offset: number): number {
  let [low, high] = [0, origins.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((origins[middle]?.offset ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

const maxLineLength = 16_384;
const maxLines = 2000;

/** Writes the heads of an entry out, masked and escaped, as far as the editor has room. */
export function listedLayout(heads: readonly WrittenHead[], options: ShowOptions): Layout {
  const places = new Map<Line, { at: number; shown: string }>();
  let text = "";
  let leftOut = 0;
  for (const head of heads) {
    if (text !== "" && leftOut === 0) text += "\n";
    const texts = shownTexts(head, options);
    for (const [index, line] of head.lines.entries()) {
      if (text.length > maxEditable || places.size >= maxLines) {
        leftOut++;
        continue;
      }
      const shown = texts[index]?.slice(0, maxLineLength) ?? "";
      places.set(line, { at: text.length, shown });
      text += `${visible(shown)}${line.text.length > maxLineLength ? "..." : ""}\n`;
    }
  }
  const rangesOf = (line: Line, from: number, to: number): Range[] => {
    const place = places.get(line);
    if (!place || from >= Math.min(to, place.shown.length)) return [];
    const offsetOf = (byte: number): number => place.at + visible(place.shown.slice(0, byte)).length;
    return [{ from: offsetOf(from), to: offsetOf(to) }];
  };
  return {
    text: leftOut > 0 ? `${text}(${leftOut} more lines are checked, but not shown)` : text.slice(0, -1),
    rangesOf,
    placeOf: (line) => rangesOf(line, 0, line.text.length)[0],
  };
}

/** The range from the first of some ranges to the last. */
export function hullOf(ranges: readonly Range[]): Range | undefined {
  return ranges.reduce<Range | undefined>(
    (hull, { from, to }) => ({ from: Math.min(from, hull?.from ?? from), to: Math.max(to, hull?.to ?? to) }),
    undefined,
  );
}

// Where the lines of heads stand in the editor's text.
import { toByteText } from "../../../../src/lint/reading/bytes.js";
import type { Line, WrittenHead } from "../../../../src/lint/reading/head.js";
import type { Origin } from "../../../../src/lint/reading/spans.js";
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

/** From `offset` on, `length` bytes of a line stand at `at` in the text, just as they are. */
interface Piece extends Origin {
  readonly length: number;
}

function piecesOf({ text, origins = [] }: Line, bytes: string): Piece[] {
  return origins.flatMap(({ offset, at }, index) => {
    const piece = text.slice(offset, origins[index + 1]?.offset);
    // The space that joins a folded line is not in the text.
    const pasted = [piece, piece.trimEnd()].find((each) => bytes.startsWith(each, at));
    return pasted ? { offset, at, length: pasted.length } : [];
  });
}

/** The index of the first piece that begins at or after an offset. */
function firstFrom(pieces: readonly Piece[], offset: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((pieces[middle]?.offset ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The layout of the text that the heads were read from. */
export function pastedLayout(text: string): Layout {
  const bytes = toByteText(text);
  const offsets = characterOffsets(text, bytes.length);
  const offsetOf = (byte: number): number => offsets[byte] ?? text.length;
  const piecesByLine = new Map<Line, Piece[]>();
  const rangesOf = (line: Line, from: number, to: number): Range[] => {
    const pieces = piecesByLine.get(line) ?? piecesOf(line, bytes);
    piecesByLine.set(line, pieces);
    const near = pieces.slice(Math.max(firstFrom(pieces, from) - 1, 0), firstFrom(pieces, to));
    return near.flatMap(({ offset, at, length }) => {
      const [start, end] = [Math.max(from - offset, 0), Math.min(to - offset, length)];
      return start < end ? { from: offsetOf(at + start), to: offsetOf(at + end) } : [];
    });
  };
  const placeOf = (line: Line): Range | undefined => {
    const [first] = line.origins ?? [];
    return (
      hullOf(rangesOf(line, 0, line.text.length)) ?? (first && { from: offsetOf(first.at), to: offsetOf(first.at) })
    );
  };
  return { text, rangesOf, placeOf };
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

// Showing a line that may hold anything, and pointing into it.
import { toByteText } from "../reading/bytes.js";

const maxWidth = 100;
const shortNames: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** What a terminal would act on, or not show: control and format characters, odd spaces, lone surrogates. */
export const unprintable = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

/** The text with an escape in place of each unprintable character. */
export function escaped(text: string): string {
  return text.replace(unprintable, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).padStart(2, "0");
    return shortNames[character] ?? (hex.length === 2 ? `\\x${hex}` : `\\u{${hex}}`);
  });
}

/** Reads as UTF-8 the bytes of a text that are valid as that. The others stay Latin-1. */
export function decoded(text: string): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return text.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g, (sequence) => {
    const character = decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
    return toByteText(character) === sequence ? character : sequence;
  });
}

/** A text with one character for each byte, as it is safe to print. */
export function visible(text: string): string {
  return escaped(decoded(text));
}

const wide =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

const combiningMark = /[\p{Mn}\p{Me}]/u;

/** How many columns of a terminal a character takes. */
function columnsOf(character: string): number {
  if (combiningMark.test(character)) return 0;
  return wide.test(character) ? 2 : 1;
}

function widthOf(text: string): number {
  return [...text].reduce((width, character) => width + columnsOf(character), 0);
}

/** The offset, or where it is inside a character of several bytes, the start of that. */
function characterStart(text: string, offset: number): number {
  // UTF-8 takes up to four bytes for a character, so one that holds the offset starts at most three before it.
  for (let start = Math.max(offset - 3, 0); start < offset; start++) {
    const rest = text.slice(start, start + 4);
    const [first = ""] = decoded(rest);
    if (first !== rest[0] && start + toByteText(first).length > offset) return start;
  }
  return offset;
}

/** A line as it is printed, and the terminal column, from 0, of a place in it. */
export interface Excerpt {
  readonly text: string;
  readonly column: number;
}

/** What an excerpt has before the offset, and what from there on. */
export function excerptParts(line: string, offset = 0): { before: string; after: string } {
  const centred = offset - maxWidth / 2;
  const lastStart = line.length - maxWidth;
  const from = Math.max(0, Math.min(centred, lastStart));
  const [start, at, end] = [from, offset, from + maxWidth].map((each) => characterStart(line, each));
  const before = (from > 0 ? "..." : "") + visible(line.slice(start, at));
  const after = visible(line.slice(at, end)) + (from + maxWidth < line.length ? "..." : "");
  return { before, after };
}

/** The line, or of a long one the part around the offset. */
export function excerpt(line: string, offset = 0): Excerpt {
  const { before, after } = excerptParts(line, offset);
  return { text: before + after, column: widthOf(before) };
}

/** An excerpt, and under it a caret. */
export function withCaret({ text, column }: Excerpt, caret: string, indent = ""): string {
  return `${indent}${text}\n${indent}${" ".repeat(column)}${caret}`;
}

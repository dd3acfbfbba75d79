// The words of a command, in the quoting of a POSIX shell or of cmd.exe. Nothing is expanded.
import { toByteText } from "./bytes.js";
import { type Span, slice, unescaped } from "./spans.js";

/** A command's words without their quoting, and the offset of its end. */
export interface Command {
  readonly words: readonly Span[][];
  readonly end: number;
}

/** What may stand within a word, as a sticky pattern, and its meaning. */
type Piece = readonly [pattern: RegExp, meaningOf: (found: Span) => Span[]];

interface Quoting {
  /** What parts words. A web page indents with no-break spaces, and a mark that continued a line is left when lines are joined. */
  readonly gap: RegExp;
  readonly pieces: readonly Piece[];
}

const controls: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

function ansiMeaning(sequence: string): string {
  const [letter, digits] = [sequence.charAt(1), sequence.slice(2)];
  if (/[0-7]/.test(letter)) return String.fromCharCode(Number.parseInt(sequence.slice(1), 8) % 256);
  if (digits === "") return controls[letter] ?? letter;
  const character = String.fromCharCode(Number.parseInt(digits, 16));
  return letter === "u" ? toByteText(character) : character;
}

const ansiEscape = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|.)/gs;
const afterMark = (sequence: string): string => (sequence.endsWith("\n") ? "" : sequence.slice(1));

const posix: Quoting = {
  gap: /(?:[ \t\r]|\xc2\xa0|[\\`][ \t\r]*\n|\\(?=[ \t]))+/y,
  pieces: [
    [/'[^']*'/y, (found) => [slice(found, 1, -1)]],
    [/\$'[^'\\]*(?:\\.[^'\\]*)*'/sy, (found) => unescaped(slice(found, 2, -1), ansiEscape, ansiMeaning)],
    [/"[^"\\]*(?:\\.[^"\\]*)*"/sy, (found) => unescaped(slice(found, 1, -1), /\\(?:["\\$`]|\r?\n)/g, afterMark)],
    [/\\[^\r\n]/y, (found) => [slice(found, 1)]],
    [/[^ \t\r\n'"\\$`;&|]+|\$|`(?![ \t\r]*\n)/y, (found) => [found]],
  ],
};

// cmd.exe takes out the carets, and the program then reads \" and "" within quotes as a quote.
const cmdEscape = /\^[ \r]*\n[ \r]*\n|\^?\\\^?["\\]|""|\^./g;
const cmdMeaning = (sequence: string): string => sequence.slice(-1);

const cmd: Quoting = {
  gap: /(?:[ \t\r]|\xc2\xa0|[\^\\][ \t\r]*\n|\^(?=[ \t]))+/y,
  pieces: [
    [
      /\^?"[^"^\\\n]*(?:(?:\^[ \r]*\n[ \r]*\n|\^?\\\^?["\\]|""|\^(?![ \r]*\n)[^"\\]|\^?\\(?!\^?["\\]))[^"^\\\n]*)*\^?"/y,
      (found) => {
        const inner = slice(found, found.text.indexOf('"') + 1, found.text.endsWith('^"') ? -2 : -1);
        return unescaped(inner, cmdEscape, cmdMeaning);
      },
    ],
    [/\^[^\s"]/y, (found) => [slice(found, 1)]],
    [/[^ \t\r\n"^&|]+/y, (found) => [found]],
  ],
};

function matchAt(pattern: RegExp, text: string, at: number): Span | undefined {
  pattern.lastIndex = at;
  const [found] = pattern.exec(text) ?? [];
  return found ? { text: found, at } : undefined;
}

function pieceAt({ pieces }: Quoting, text: string, at: number): { spans: Span[]; end: number } | undefined {
  for (const [pattern, meaningOf] of pieces) {
    const found = matchAt(pattern, text, at);
    if (found) return { spans: meaningOf(found), end: at + found.text.length };
  }
  return undefined;
}

/** The command at an offset. It ends with its line, at an operator, or before a word whose quote is never closed. */
export function readCommand(text: string, from: number): Command {
  const firstLine = matchAt(/.{1,4096}/y, text, from)?.text ?? "";
  const quoting = /^[^']*(?: \^"|\^ *$|-H "[^"]*"")/.test(firstLine) ? cmd : posix;
  const words: Span[][] = [];
  for (let end = from; ; ) {
    const start = end + (matchAt(quoting.gap, text, end)?.text.length ?? 0);
    const pieces: Span[][] = [];
    let at = start;
    for (let piece = pieceAt(quoting, text, at); piece; piece = pieceAt(quoting, text, at)) {
      pieces.push(piece.spans);
      at = piece.end;
    }
    if (at === start || /["']/.test(text.charAt(at))) return { words, end };
    words.push(pieces.flat());
    end = at;
  }
}

// JSON, and the literals of JavaScript and Python that are nearly JSON, with the place of each string.
import { toByteText } from "./bytes.js";
import { type Span, slice, textOf, unescaped } from "./spans.js";

/** An object has `members`, an array `items`, and a string, a number or a word `spans`. */
export interface Literal {
  readonly at: number;
  readonly end: number;
  readonly members?: readonly (readonly [key: Span, value: Literal])[];
  readonly items?: readonly Literal[];
  readonly spans?: readonly Span[];
  readonly isQuoted?: boolean;
}

const maxDepth = 64;
const controls: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function meaningOf(sequence: string): string {
  if (sequence.length === 2) return controls[sequence.charAt(1)] ?? sequence.charAt(1);
  return toByteText(sequence.replace(/\\.(\w+)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))));
}

function skipSpace(text: string, at: number): number {
  let end = at;
  while (/[ \t\r\n]/.test(text.charAt(end))) end++;
  return end;
}

function readString(text: string, at: number): Literal | undefined {
  let end = at + 1;
  for (; text[end] !== text[at]; end += text[end] === "\\" ? 2 : 1)
    if (end >= text.length || text[end] === "\n") return undefined;
  const escapes = /(?:\\u[\da-fA-F]{4}){1,2}|\\x[\da-fA-F]{2}|\\./gs;
  const spans = unescaped(slice({ text, at: 0 }, at + 1, end), escapes, meaningOf);
  return { at, end: end + 1, spans, isQuoted: true };
}

function readScalar(text: string, at: number): Literal | undefined {
  if (text[at] === '"' || text[at] === "'") return readString(text, at);
  const word = /[\w$.+-]+/y;
  word.lastIndex = at;
  const [found] = word.exec(text) ?? [];
  return found ? { at, end: at + found.length, spans: [{ text: found, at }] } : undefined;
}

function readCollection(text: string, start: number, depth: number): Literal | undefined {
  const isObject = text[start] === "{";
  const closer = isObject ? "}" : "]";
  const members: [Span, Literal][] = [];
  const items: Literal[] = [];
  let at = skipSpace(text, start + 1);
  while (text[at] !== closer) {
    const first = isObject ? readScalar(text, at) : readLiteral(text, at, depth + 1);
    if (!first) return undefined;
    at = skipSpace(text, first.end);
    if (isObject) {
      const value = text[at] === ":" ? readLiteral(text, at + 1, depth + 1) : undefined;
      const { spans = [] } = first;
      if (!value) return undefined;
      members.push([{ text: textOf(spans), at: spans[0]?.at ?? at }, value]);
      at = skipSpace(text, value.end);
    } else items.push(first);
    if (text[at] === ",") at = skipSpace(text, at + 1);
    else if (text[at] !== closer) return undefined;
  }
  return { at: start, end: at + 1, ...(isObject ? { members } : { items }) };
}

/** The literal at an offset, after any white space. One that is broken or cut short gives `undefined`. */
export function readLiteral(text: string, from: number, depth = 0): Literal | undefined {
  const at = skipSpace(text, from);
  if (depth > maxDepth) return undefined;
  return text[at] === "{" || text[at] === "[" ? readCollection(text, at, depth) : readScalar(text, at);
}

// Pieces of the input that know where they stand, so that a header put together from several can be traced back.
import { skipBlanks, trimBlanksEnd } from "../../../grammar/values/blanks.js";

/** A text, and the offset in the input that it comes from. */
export interface Span {
  readonly text: string;
  readonly at: number;
}

/** From `offset` on, a line's text comes from `at` in the input. */
export interface Origin {
  readonly offset: number;
  readonly at: number;
}

/** A part of a span. */
export function slice({ text, at }: Span, from: number, to?: number): Span {
  return { text: text.slice(from, to), at: at + from };
}

/** The span without spaces and tabs at either end. */
export function trimmed({ text, at }: Span): Span {
  return slice({ text: trimBlanksEnd(text), at }, skipBlanks(text, 0));
}

/** The spans' texts as one. */
export function textOf(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join("");
}

/** The spans without their first `count` characters. */
export function dropFirst(spans: readonly Span[], count: number): Span[] {
  let left = count;
  return spans.flatMap((span) => {
    const dropped = Math.min(left, span.text.length);
    left -= dropped;
    return dropped < span.text.length ? [slice(span, dropped)] : [];
  });
}

/** The lines in a run of spans, which end with LF or CRLF. */
export function splitLines(spans: readonly Span[]): Span[][] {
  let line: Span[] = [];
  const lines = [line];
  for (const span of spans) {
    let from = 0;
    for (const end of span.text.matchAll(/\r?\n|\r$/g)) {
      line.push(slice(span, from, end.index));
      from = end.index + end[0].length;
      if (end[0] === "\r") continue;
      line = [];
      lines.push(line);
    }
    if (from < span.text.length) line.push(slice(span, from));
  }
  return lines;
}

/** The span with each match of a global pattern replaced by what it stands for. */
export function unescaped(span: Span, escapes: RegExp, meaningOf: (sequence: string) => string): Span[] {
  const spans: Span[] = [];
  let from = 0;
  for (const { 0: sequence, index } of span.text.matchAll(escapes)) {
    spans.push(slice(span, from, index), { text: meaningOf(sequence), at: span.at + index });
    from = index + sequence.length;
  }
  return [...spans, slice(span, from)];
}

/** Where the parts of the spans' joint text come from. */
export function originsOf(spans: readonly Span[]): Origin[] {
  let offset = 0;
  return spans.map(({ text, at }) => {
    offset += text.length;
    return { offset: offset - text.length, at };
  });
}

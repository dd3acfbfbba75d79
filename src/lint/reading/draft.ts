// From what a form's reader has gathered to a head.
import { type Line, readHead, type WrittenHead } from "./head.js";
import type { Source } from "./source.js";
import { originsOf, type Span, textOf } from "./spans.js";
import type { Start } from "./start-line.js";

/** The pieces of one line of a head. */
export type Row = readonly Span[];

/** A head as a form gives it. */
export interface Draft {
  readonly kind?: WrittenHead["kind"];
  /** Header lines, of which the first may be a start line. */
  readonly rows: readonly Row[];
  /** What the form says in place of a start line. */
  readonly start?: Start | undefined;
  /** The line to show for that. */
  readonly title?: Span | undefined;
}

/** A header line from a name and a value that stand apart. */
export function rowOf(name: Span, value: readonly Span[]): Row {
  const end = name.at + name.text.length;
  return [name, { text: ": ", at: end }, ...(value.length > 0 ? value : [{ text: "", at: end }])];
}

/** A line that tells the method, URL and status, for a form that has no start line. */
export function titleOf({ method, url, status }: Start, at: number): Span | undefined {
  const text = [status, status && url && "for", method, url].filter(Boolean).join(" ");
  return text === "" ? undefined : { text, at };
}

/** The text, if it is a whole URL of HTTP. */
export function wholeUrl(text: string | undefined): string | undefined {
  return /^(?:https?|wss?):\/\/[^\s"]+$/i.test(text ?? "") ? text : undefined;
}

/** Whether the rows set Host. A client then takes only the address to connect to from its URL. */
export function namesHost(rows: readonly Row[]): boolean {
  return rows.some((row) => /^host:/i.test(textOf(row)));
}

/** The text, if it is a method. */
export function methodOf(text: string | undefined): string | undefined {
  return /^[A-Z-]{3,16}$/.test(text ?? "") ? text : undefined;
}

/** The rows as lines. Issues name a line by its number, so those that share a line of the input get numbers after the last. */
export function numbered(source: Source, rows: readonly Row[], others: readonly Line[] = []): Line[] {
  const taken = new Set(others.map(({ number }) => number));
  const numbers = rows.map(([first]) => source.positionAt(first?.at ?? 0).line);
  let highest = [...numbers, ...taken].reduce((a, b) => Math.max(a, b), 0);
  return rows.map((row, index) => {
    const own = numbers[index] ?? 0;
    const number = taken.has(own) ? ++highest : own;
    taken.add(number);
    return { number, text: textOf(row), origins: originsOf(row) };
  });
}

/** Reads a draft's rows as a head. */
export function toHead(source: Source, { kind, rows, start, title }: Draft): WrittenHead {
  const written = readHead(numbered(source, rows));
  const titles = numbered(source, title ? [[title]] : [], written.lines);
  return { head: { ...written.head, ...start }, lines: [...titles, ...written.lines], kind: written.kind ?? kind };
}

import { Cursor } from "./cursor.js";
import type { Position } from "./head.js";
import type { Span } from "./spans.js";

const stride = 256;

function advance({ line, column }: Position, text: string): Position {
  const lines = text.split("\n");
  // The bytes that go on with a character in UTF-8 take no column.
  const width = (lines.at(-1) ?? "").replace(/[\x80-\xbf]/g, "").length;
  return { line: line + lines.length - 1, column: (lines.length > 1 ? 1 : column) + width };
}

/** An input with one character for each byte, and a record of the parts that a reader has accounted for. */
export class Source {
  /** The position of every 256th byte, as far as one was asked for. */
  readonly #milestones: Position[] = [];
  readonly #covered: Uint8Array;
  /** The rest of each line at which headers were left unread. */
  readonly givenUp: Span[] = [];

  constructor(
    readonly text: string,
    /** The bytes that a body was sent as. Where that cannot be told, it gives none. */
    readonly bytesOf: (body: string) => string,
  ) {
    this.#covered = new Uint8Array(text.length);
  }

  /** Each line, without its end. */
  *lines(): Iterable<Span> {
    for (const cursor = new Cursor(this.text); !cursor.done; ) yield cursor.take();
  }

  /** The line and column of an offset. */
  positionAt(offset: number): Position {
    const index = Math.floor(offset / stride);
    for (let next = this.#milestones.length; next <= index; next++)
      this.#milestones.push(this.#walk(next - 1, next * stride));
    return this.#walk(index, offset);
  }

  /** Records that a span was read, or is known to hold nothing to check. */
  cover({ text, at }: Span): void {
    this.#covered.fill(1, at, at + text.length);
  }

  /** Records that what begins at an offset may hold headers, and is not read. */
  giveUp(at: number): void {
    const [text = ""] = /^.*/.exec(this.text.slice(at)) ?? [];
    this.givenUp.push({ text, at });
  }

  /** Whether any of the span is covered. */
  isCovered({ text, at }: Span): boolean {
    return this.#covered.subarray(at, at + text.length).includes(1);
  }

  /** The offset after the last part that is covered. */
  get coveredEnd(): number {
    return this.#covered.lastIndexOf(1) + 1;
  }

  #walk(milestone: number, offset: number): Position {
    const from = this.#milestones[milestone];
    return from ? advance(from, this.text.slice(milestone * stride, offset)) : { line: 1, column: 1 };
  }
}

import type { Span } from "./spans.js";

/** A line of the input, and its number from 1. */
interface InputLine extends Span {
  readonly number: number;
}

// curl's progress meter redraws a line of 78 characters, and other output goes on where that ends.
const meter = /^(?:\r(?=[ \d]{3} )[ \d.:kMGTPdh-]{78})+/;

// In a log of a terminal, curl's header names are bold and Location is a link. Escapes within a value alone are its own.
function withoutStyles(line: string): string {
  return /^(?:[<>] )?\x1b[[\]]/.test(line) ? line.replace(/\x1b(?:\[[\d;]*[mK]|\]8;[^\x1b]*\x1b\\)/g, "") : line;
}

/** The text, in which a CR ends a line only if there is no LF at all. */
export function withLineFeeds(text: string): string {
  return text.includes("\n") ? text : text.replaceAll("\r", "\n");
}

/** Reads a text line by line, without taking apart what is skipped. A line ends with LF or CRLF. */
export class Cursor {
  at = 0;
  #number = 1;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** The line at the cursor. */
  peek(): InputLine {
    const text = withoutStyles(this.text.slice(this.at, this.#lineEnd()).replace(meter, ""));
    let end = text.length;
    // Terminals, and text mode on Windows, turn CRLF into CR CR LF.
    while (text[end - 1] === "\r") end--;
    return { number: this.#number, text: text.slice(0, end), at: this.at };
  }

  /** The line at the cursor, which moves past it. */
  take(): InputLine {
    const line = this.peek();
    this.moveTo(this.#lineEnd() + 1);
    return line;
  }

  /** Moves forward to an offset. */
  moveTo(offset: number): void {
    for (; this.at < offset; this.at++) if (this.text[this.at] === "\n") this.#number++;
  }

  #lineEnd(): number {
    const end = this.text.indexOf("\n", this.at);
    return end < 0 ? this.text.length : end;
  }
}

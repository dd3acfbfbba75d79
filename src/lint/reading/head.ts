// One head, from its lines.
import { describeExpected } from "../../../grammar/engine/describe.js";
import { interpret } from "../../../grammar/engine/interpret.js";
import { defaultReading, reader } from "../../../grammar/engine/reader.js";
import { fieldLine } from "../../../grammar/rules/messages/field-lines.js";
import { isBlank, skipBlanks, trimBlanks, trimBlanksEnd } from "../../../grammar/values/blanks.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { isFieldName } from "../message.js";
import type { Origin } from "./spans.js";
import { checkStartLine, outlineOf, type Start } from "./start-line.js";

/** The head of a request or a response, ready for `checkRequest` or `checkResponse`. */
export interface MessageHead extends Start {
  /** Names as written and values unfolded, in order, with any pseudo-headers. */
  readonly headers: readonly [name: string, value: string][];
  /** The line that each of `headers` began on, from 1. */
  readonly lineNumbers: readonly number[];
  /** The lines that a browser wrote itself, on which nothing is reported. */
  readonly browserLines?: readonly number[];
  /** The size in bytes of the body that followed, where there was one and it is as it was sent. */
  readonly bodyLength?: number;
  /** The faults of the lines themselves. A line that is no header is here, and not in `headers`. */
  readonly issues: readonly MessageIssue[];
}

/** A line of a head, without its line end. */
export interface Line {
  readonly number: number;
  readonly text: string;
  /** In a header line, the header's name and where its value starts. */
  readonly field?: { readonly name: string; readonly valueAt: number };
  /** Where its parts stand in the input. */
  readonly origins?: readonly Origin[];
  /** From this offset on it may have been misread and may hold anything, so it is masked. */
  readonly doubtfulFrom?: number;
}

/** A place in the input. Both count from 1, and the column in characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A head, and the unfolded lines that its issues point into. */
export interface WrittenHead {
  readonly head: MessageHead;
  readonly lines: readonly Line[];
  /** Absent where nothing but the choice of headers tells. */
  readonly kind?: "request" | "response" | undefined;
  /** Where an offset in the line of that number was pasted. A line may have been wrapped, quoted, or one of many in a row. */
  readonly positionOf?: (line: number, offset: number) => Position;
}

/** The name and the start of the value. A line that the rule refuses still has them if it has a colon. */
function splitField(text: string): Line["field"] {
  const colon = reader(fieldLine)(text, defaultReading)?.name.length ?? text.indexOf(":", 1);
  return colon < 0 ? undefined : { name: trimBlanksEnd(text.slice(0, colon)), valueAt: skipBlanks(text, colon + 1) };
}

/** Whether the line begins with a name and a colon. */
export function isFieldLine(text: string): boolean {
  return isFieldName(splitField(text)?.name ?? "");
}

/** The origins of a line with its continuations, each of which stands one space after the part before it. */
function foldedOrigins([first, ...others]: readonly Line[], parts: readonly string[]): Origin[] {
  let offset = 0;
  const continuations = others.flatMap(({ text, origins = [] }, index) => {
    offset += (parts[index]?.length ?? 0) + 1;
    return origins.slice(0, 1).map(({ at }) => ({ offset, at: at + skipBlanks(text, 0) }));
  });
  return [...(first?.origins ?? []), ...continuations];
}

function unfold(lines: readonly Line[], issues: MessageIssue[]): Line[] {
  const groups: [Line, ...Line[]][] = [];
  for (const line of lines) {
    const last = groups.at(-1);
    if (last && isBlank(line.text.charCodeAt(0))) last.push(line);
    else groups.push([line]);
  }
  return groups.map((group) => {
    const [{ number }] = group;
    const parts = group.map(({ text }, index) => (index === 0 ? trimBlanksEnd(text) : trimBlanks(text)));
    const [first = "", second] = parts;
    if (second !== undefined) issues.push(issue("folded-line", { line: number }, { offset: first.length }));
    const text = parts.join(" ");
    const field = splitField(text);
    return { number, text, origins: foldedOrigins(group, parts), ...(field && { field }) };
  });
}

function checkFieldLine({ number: line, text, field }: Line): MessageIssue[] {
  if (field) {
    const offset = field.name.length;
    return text[offset] === ":" ? [] : [issue("space-before-colon", { line }, { offset })];
  }
  const { failure } = interpret(fieldLine, text, "default");
  return [issue("invalid-line", { line }, failure && { offset: failure.offset, message: describeExpected(failure) })];
}

/** Reads the lines of one head, of which the first may be a start line. */
export function readHead(written: readonly Line[]): WrittenHead {
  const [first] = written;
  const start = first && outlineOf(first.text);
  const folds: MessageIssue[] = [];
  const lines = unfold(written.slice(start ? 1 : 0), folds);
  const fields = lines.flatMap(({ number, text, field }) => (field ? { number, text, ...field } : []));
  return {
    head: {
      ...start,
      headers: fields.map(({ name, text, valueAt }) => [name, text.slice(valueAt)]),
      lineNumbers: fields.map(({ number }) => number),
      issues: [
        ...(start ? checkStartLine(first.text, start, first.number) : []),
        ...folds,
        ...lines.flatMap(checkFieldLine),
      ],
    },
    lines: start ? [first, ...lines] : lines,
    kind: start && (start.method ? "request" : "response"),
  };
}

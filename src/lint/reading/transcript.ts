// The heads in a text as people have it: typed, pasted, or saved from curl.
import { skipBlanks } from "../../../grammar/values/blanks.js";
import { sentLength, takeBody } from "./bodies.js";
import { encodingOf, readByteText, toByteText } from "./bytes.js";
import { Cursor, withLineFeeds } from "./cursor.js";
import { isFieldLine, type Line, type MessageHead, readHead, type WrittenHead } from "./head.js";
import type { Span } from "./spans.js";
import { outlineOf } from "./start-line.js";
import { readVerbose } from "./verbose.js";

/** A head, and what stands between it and the next. Among the lines of `curl -v` there is no such place. */
type TranscribedHead = WrittenHead & { readonly body?: Span };

// Before a head: blank lines, a shell's prompt, a comment, a code fence, and curl's progress meter and errors.
const preamble = /^[ \t]*(?:$|[$#] |##|```|PS \S.*>|% Total|Dload |curl(?:\.exe)? ?: (?:\(\d+\)|[ *]))/;

function skipPreamble(cursor: Cursor): void {
  while (!cursor.done && preamble.test(cursor.peek().text)) cursor.take();
}

/** The lines up to a blank one or the next start line, without the indent of the first. */
function takeLines(cursor: Cursor): Line[] {
  const lines: Line[] = [];
  const indent = skipBlanks(cursor.peek().text, 0);
  while (!cursor.done) {
    const { number, text: indented, at } = cursor.peek();
    const text = indented.slice(Math.min(indent, skipBlanks(indented, 0)));
    if (lines.length > 0 && outlineOf(text)) break;
    cursor.take();
    if (/^[ \t]*$|^```/.test(text)) break;
    lines.push({ number, text, origins: [{ offset: 0, at: at + indented.length - text.length }] });
  }
  return lines;
}

function isHead(lines: readonly Line[]): boolean {
  const [first] = lines;
  if (!first) return false;
  if (outlineOf(first.text) || isFieldLine(first.text)) return true;
  const fieldLines = lines.filter(({ text }) => isFieldLine(text));
  return fieldLines.length >= lines.length / 2;
}

function* readPlain(cursor: Cursor, bytesOf: (body: string) => string): Iterable<TranscribedHead> {
  for (; !cursor.done; skipPreamble(cursor)) {
    let lines = takeLines(cursor);
    if (!isHead(lines)) {
      // A title or a tool's remarks may stand before a start line. Before anything else, this is some other text.
      skipPreamble(cursor);
      if (!outlineOf(cursor.peek().text.trimStart())) return;
      lines = takeLines(cursor);
    }
    const written = readHead(lines);
    const body = { at: cursor.at, text: takeBody(cursor, written) };
    const bodyLength = sentLength(bytesOf(body.text), written);
    yield { ...written, body, ...(bodyLength !== undefined && { head: { ...written.head, bodyLength } }) };
  }
}

/** Gives the bytes that a body of the input was sent as, or none where that cannot be told. */
export function bodyReader(input: string | Uint8Array): (body: string) => string {
  if (typeof input === "string") return toByteText;
  if (encodingOf(input) === "utf-8") return (body) => body;
  // PowerShell decodes a body by the console's code page before it writes UTF-16, so only ASCII keeps its size.
  return (body) => (/[^\0-\x7f]/.test(body) ? "" : body);
}

/** Every head in a text. There is none where it does not begin with one. */
export function* readTranscript(text: string, bytesOf: (body: string) => string): Iterable<TranscribedHead> {
  const cursor = new Cursor(text);
  skipPreamble(cursor);
  const first = cursor.peek().text.trimStart();
  const isMarked = /^(?:[\d:.]{15} )?(?:\[\S+\] )?[<>*] |^Note: .*(?:-X|--request)/.test(first);
  const isPlain = !isMarked && (outlineOf(first) !== undefined || isFieldLine(first));
  const verbose = isPlain ? [] : [...readVerbose(text)];
  yield* verbose.length > 0 ? verbose : readPlain(cursor, bytesOf);
}

/**
 * Reads the first head in a text or a file (RFC 9112 §2.1), with or without its start line and body. A broken line
 * becomes one of `issues`; only an input with no head at all throws, a `SyntaxError`.
 * @example checkResponse(parseHead("HTTP/1.1 405 Method Not Allowed\r\n\r\n"))[0]?.code // "missing-allow"
 */
export function parseHead(input: string | Uint8Array): MessageHead {
  const whole = typeof input === "string" ? input.replace(/^\uFEFF/, "") : readByteText(input);
  for (const { head } of readTranscript(withLineFeeds(whole), bodyReader(input))) return head;
  throw new SyntaxError("expected a request line, a status line or a header");
}

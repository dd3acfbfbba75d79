// From whatever someone pasted or saved to the heads in it.
import { readByteText, toByteText } from "./bytes.js";
import { withLineFeeds } from "./cursor.js";
import { readDetected } from "./detect.js";
import { withDoubts } from "./doubts.js";
import type { Line, Position, WrittenHead } from "./head.js";
import { archiveIn, faultOf, jsonIn } from "./json.js";
import { Source } from "./source.js";
import { bodyReader } from "./transcript.js";
import { unreadHeaders, withUnread } from "./unread.js";

/** A head of a text, or with the number of its `entry` one of an archive. */
export type InputHead = WrittenHead & { readonly entry?: number };

// HTTPie and PowerShell colour every part of their output.
const coloured = /^\x1b\[[\d;]*m(?:[A-Z]+|StatusCode +: |Key *)\x1b/m;

function sourceOf(input: string | Uint8Array): Source {
  const bytes = typeof input === "string" ? toByteText(input.replace(/^\uFEFF/, "")) : readByteText(input);
  const lines = withLineFeeds(bytes);
  const text = coloured.test(lines.slice(0, 4096)) ? lines.replace(/\x1b\[[\d;]*m/g, "") : lines;
  return new Source(text, typeof input === "string" ? (body) => body : bodyReader(input));
}

function finished(source: Source, written: WrittenHead): WrittenHead {
  let byNumber: Map<number, Line> | undefined;
  const positionOf = (number: number, offset: number): Position => {
    byNumber ??= new Map(written.lines.map((line) => [line.number, line]));
    const origin = byNumber.get(number)?.origins?.findLast((each) => each.offset <= offset);
    return origin ? source.positionAt(origin.at + offset - origin.offset) : { line: number, column: 1 };
  };
  return { ...withDoubts(written), positionOf };
}

function coverLines(source: Source, { lines }: WrittenHead): void {
  for (const { origins = [] } of lines) for (const { at } of origins) source.cover({ text: " ", at });
}

/** The heads of a text. The last also has the warnings about what was not read. */
function* readText(source: Source): Iterable<WrittenHead> {
  let last: WrittenHead | undefined;
  for (const written of readDetected(source)) {
    if (last) yield finished(source, last);
    coverLines(source, written);
    last = written;
  }
  if (last) yield finished(source, withUnread(source, last, [...source.givenUp, ...unreadHeaders(source)]));
}

function* atLeastOne(heads: Iterable<InputHead>, reason: () => string): Iterable<InputHead> {
  let isEmpty = true;
  for (const head of heads) {
    isEmpty = false;
    yield head;
  }
  if (isEmpty) throw new SyntaxError(reason());
}

function whyUnusable(source: Source): string {
  const [unread] = unreadHeaders(source);
  return unread
    ? `found no HTTP message, but line ${source.positionAt(unread.at).line} looks like part of one; remove the text above it`
    : 'found no HTTP message; expected "Name: value" lines, a curl command or its output, a copy from a browser, or a HAR archive';
}

/**
 * Every head in a text or a file, whatever its form. The heads' texts have one character for each byte. An input that
 * has none throws a `SyntaxError`, whose message says why and quotes nothing of it.
 */
export function* readInput(input: string | Uint8Array): Iterable<InputHead> {
  if (input[0] === 0x1f && input[1] === 0x8b) throw new SyntaxError("this is compressed; unpack it with gunzip first");
  const json = jsonIn(input);
  if (json?.isArchive) return yield* atLeastOne(archiveIn(json), () => "found no HTTP message in this archive");
  const source = sourceOf(input);
  yield* atLeastOne(readText(source), () => (json ? faultOf(json) : whyUnusable(source)));
}

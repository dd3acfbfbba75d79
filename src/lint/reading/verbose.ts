// What `curl -v` prints: the lines of requests after ">", and those of responses after "<".
import { Cursor } from "./cursor.js";
import { isFieldLine, type Line, readHead, type WrittenHead } from "./head.js";
import { outlineOf } from "./start-line.js";

// --trace-time puts a time before each line, and --trace-ids a pair of numbers.
const marked = /^[ \t]*(?:\d\d:\d\d:\d\d\.\d+ )?(?:\[[\dx]+-[\dx]+\] )?([<>])(?: (.*))?$/s;

/** The heads among the marked lines. curl's remarks and the bodies are passed over. */
export function* readVerbose(text: string): Iterable<WrittenHead> {
  let open: { marker: string; lines: Line[] } | undefined;
  let isFirst = true;
  function* close(): Iterable<WrittenHead> {
    if (open) yield { ...readHead(open.lines), kind: open.marker === ">" ? "request" : "response" };
    open = undefined;
  }
  for (const cursor = new Cursor(text); !cursor.done; ) {
    const line = cursor.take();
    const [, marker, content = ""] = marked.exec(line.text) ?? [];
    if (!marker) continue;
    // An excerpt may begin in the middle of a head. Later, a marked line outside a head belongs to a body.
    const starts: boolean = outlineOf(content) !== undefined || (isFirst && isFieldLine(content));
    if (starts || content.trim() === "" || marker !== open?.marker) yield* close();
    if (starts) {
      open = { marker, lines: [] };
      isFirst = false;
    }
    open?.lines.push({
      number: line.number,
      text: content,
      origins: [{ offset: 0, at: line.at + line.text.length - content.length }],
    });
  }
  yield* close();
}

// Raw messages, lines of headers, and the output of `curl -i`, `curl -v` and HTTPie.
import { ContentLength } from "../../../headers/shipped.js";
import { linesOf } from "../../../headers/source.js";
import { ifFromBrowser } from "../copied.js";
import type { WrittenHead } from "../head.js";
import { isKnownName, looksLikeHeader } from "../names.js";
import type { Source } from "../source.js";
import type { Span } from "../spans.js";
import { readTranscript } from "../transcript.js";
import { withVariables } from "../variables.js";
import type { Form } from "./form.js";
import { isHttpieLayout } from "./httpie.js";

/** Whether the body is surely one: it has the declared size, or a type whose content has header lines of its own. */
function isSurelyBody({ head }: WrittenHead): boolean {
  const hasParts = linesOf(head.headers, "content-type").some((type) => /^(?:multipart|message)\//i.test(type));
  return hasParts || (head.bodyLength !== undefined && head.bodyLength === ContentLength.safeGet(head.headers).value);
}

function withoutLength(written: WrittenHead): WrittenHead {
  const { bodyLength: _, ...head } = written.head;
  return { ...written, head };
}

/**
 * Covers what curl printed among the lines of its log. With -i or -I, that is each line of a response again. Where the
 * log tells of a body, a line that looks like a header and stands alone is taken for a part of that.
 */
function coverOutput(source: Source, logged: ReadonlySet<string>): void {
  const hasBody = /^\{ \[\d+ bytes data\]/m.test(source.text);
  let run: Span[] = [];
  const endRun = (): void => {
    const [only, second] = run;
    if (hasBody && only && !second) source.cover(only);
    run = [];
  };
  for (const line of source.lines()) {
    if (logged.has(line.text.trim())) source.cover(line);
    if (looksLikeHeader(line.text)) run.push(line);
    else endRun();
  }
  endRun();
}

function* read(source: Source): Iterable<WrittenHead> {
  const logged = new Set<string>();
  for (const { body, ...written } of readTranscript(source.text, source.bytesOf)) {
    // Without a body it is from curl -v, which shows what was sent.
    if (!body) {
      for (const { text } of written.lines) logged.add(text.trim());
      yield written;
      continue;
    }
    if (isSurelyBody(written)) source.cover(body);
    const sized = isHttpieLayout(written.head, body.text) ? withoutLength(written) : written;
    yield written.kind === "response" ? sized : withVariables(ifFromBrowser(sized));
  }
  if (logged.size > 0) coverOutput(source, logged);
}

const marker = /(?:[\d:.]{15} )?(?:\[[\dx-]+\] )?[<>] /;
const startLine = /HTTP\/\d|[A-Z]+ \S+ HTTP\/\d/;

/** Messages as they are sent, with or without curl's marks. */
export const transcript: Form = {
  sign: new RegExp(
    `^[ \\t]*(?:${marker.source})?(?:\\x1b\\[1m)?(?:${startLine.source}|(:?[\\w-]+)(?:\\x1b\\[0m)?: ?\\S)`,
    "gm",
  ),
  confirms: ([, name]) => name === undefined || isKnownName(name) || /^x-/i.test(name),
  read,
};

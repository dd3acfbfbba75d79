// The .http files of editors' REST clients: requests parted by "###", with comments, scripts and {{variables}}.
import { writtenByBrowser } from "../authors.js";
import { namesHost, type Row, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import type { Source } from "../source.js";
import { type Span, trimmed } from "../spans.js";
import { templateVariable, withVariables } from "../variables.js";
import type { Form } from "./form.js";

interface Block {
  readonly first: Span;
  readonly rows: Row[];
}

const method = /GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE|CONNECT|QUERY|GRAPHQL|WEBSOCKET|[A-Z]+(?= https?:)/;
const wholeTarget = /https?:\/\/|\{\{[^{}]+\}\}/;
const requestLine = new RegExp(`^(?:(${method.source})[ \\t]+|(?=${wholeTarget.source}))(\\S+)`);
const comment = /^(?:#|\/\/|@[\w.-]+ *=)/;

// A body, a script, an assertion or a file may follow the headers without a blank line.
const afterHead = /^(?:$|[<>[]|\{(?!\{[^{}]+\}\}[\w-]*:)|\?\? |```)/;

/** What begins a message even where no "###" stands before it. */
const startLine = new RegExp(`^(?:HTTP/\\d|(?:${method.source}) (?:${wholeTarget.source}|/|\\S+ HTTP/\\d))`);

function blocksIn(source: Source): Block[] {
  const blocks: Block[] = [];
  let place: "before" | "head" | "body" = "before";
  let hasParts = false;
  for (const line of source.lines()) {
    const row = trimmed(line);
    const { text } = row;
    if (text.startsWith("###")) place = "before";
    else if (place === "body" && hasParts) source.cover(line);
    else if (startLine.test(text) || (place === "before" && requestLine.test(text))) {
      blocks.push({ first: row, rows: [] });
      [place, hasParts] = ["head", false];
    } else if (place === "head" && afterHead.test(text)) place = "body";
    // A long target may go on over several lines.
    else if (place === "head" && !comment.test(text) && !/^[?&/]/.test(text)) {
      blocks.at(-1)?.rows.push([row]);
      hasParts ||= /^content-type: *(?:multipart|message)\//i.test(text);
    }
  }
  return blocks;
}

/** The clients take a user and a password or a flow's name after the scheme, and make the credentials from them. */
function isEncodedLater(key: string, value: string): boolean {
  return (
    key === "authorization" && /^(?:basic \S*[: ]|(?:digest|ntlm|aws|cognito) [^\s=]+ |oauth2 |openid )/i.test(value)
  );
}

function headOf(source: Source, { first, rows }: Block): WrittenHead {
  if (first.text.startsWith("HTTP/")) return toHead(source, { rows: [[first], ...rows] });
  const [, name = "GET", target = ""] = requestLine.exec(first.text) ?? [];
  // The client adds Host and the version, and encodes the target.
  const url = templateVariable.test(target) || namesHost(rows) ? undefined : wholeUrl(target);
  const start = { method: name, ...(url && { url }) };
  return writtenByBrowser(toHead(source, { kind: "request", title: first, start, rows }), isEncodedLater);
}

function* read(source: Source): Iterable<WrittenHead> {
  for (const block of blocksIn(source)) yield withVariables(headOf(source, block));
}

const comments = "(?:[ \\t]*(?:(?:#|//|@).*)?\\r?\\n){0,20}";
const separator = new RegExp(`^###.*\\r?\\n${comments}(?:${method.source}) `, "m");

/** Whether a request line is one that only such a client takes, or stands in a file with its marks. */
function isOfClient({ 0: line, index }: RegExpExecArray, text: string): boolean {
  const lacksVersion = !/ HTTP\/\d/.test(line);
  if (/^[#@]|\{\{/.test(line) || (lacksVersion && / https?:/.test(line))) return true;
  const [head = ""] = text.slice(index).split(/\n\r?\n/, 1);
  if (/ https:/.test(line) && !/^[ \t]*host:/im.test(head)) return true;
  if (/^(?:@[\w.-]+ *=|(?:#|\/\/) *@\w|\/\/ )/m.test(text.slice(0, index))) return true;
  // "###" is also a heading in Markdown, above a raw request and its response.
  return separator.test(text) && (lacksVersion || !/^[ \t]*(?:< )?HTTP\/\d/m.test(text));
}

/** A request line, or after "###" or a variable a URL alone. */
export const httpFile: Form = {
  sign: new RegExp(
    `^[ \\t]*(?:${method.source})[ \\t]+\\S.*|^(?:###|@[\\w.-]+ *=).*\\r?\\n(?:${wholeTarget.source})`,
    "gm",
  ),
  confirms: isOfClient,
  read,
};

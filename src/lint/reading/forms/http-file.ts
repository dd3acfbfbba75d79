// The .http files of editors' REST clients: requests parted by "###", with comments, scripts and {{variables}}.
import { writtenByBrowser } from "../authors.js";
import { type Row, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import type { Source } from "../source.js";
import { type Span, trimmed } from "../spans.js";
import { outlineOf } from "../start-line.js";
import { templateVariable, withVariables } from "../variables.js";
import type { Form } from "./form.js";

interface Block {
  readonly first: Span;
  readonly rows: Row[];
}

const method = /GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE|CONNECT|QUERY|GRAPHQL|WEBSOCKET|[A-Z]+(?= https?:)/;
const requestLine = new RegExp(`^(?:(${method.source})[ \\t]+|(?=https?://|\\{\\{))(\\S+)`);
const comment = /^(?:#|\/\/|@[\w.-]+ *=)/;

/** Whether a line after a body begins a message, although no "###" stands between. */
function startsMessage(text: string): boolean {
  return /^HTTP\/\d/.test(text) || /^[A-Z]+ (?:https?:|\{\{|\S+ HTTP\/\d)/.test(text);
}

function blocksIn(source: Source): Block[] {
  const blocks: Block[] = [];
  let place: "before" | "head" | "body" = "before";
  let hasParts = false;
  for (const line of source.lines()) {
    const row = trimmed(line);
    const { text } = row;
    if (text.startsWith("###")) place = "before";
    else if (place === "body" && hasParts) source.cover(line);
    else if (startsMessage(text) || (place === "before" && requestLine.test(text))) {
      blocks.push({ first: row, rows: [] });
      [place, hasParts] = ["head", false];
    }
    // A body, or a script or file after "<" or ">", ends the head. A long query may go on over several lines.
    else if (place === "head" && /^(?:$|[<>]|```)/.test(text)) place = "body";
    else if (place === "head" && !comment.test(text) && !/^[?&/]/.test(text)) {
      blocks.at(-1)?.rows.push([row]);
      hasParts ||= /^content-type: *(?:multipart|message)\//i.test(text);
    }
  }
  return blocks;
}

/** The clients take a user and a password after the scheme, and encode them. */
function isEncodedLater(key: string, value: string): boolean {
  return key === "authorization" && /^(?:basic \S*[: ]|(?:digest|ntlm|aws|cognito) [^\s=]+ )/i.test(value);
}

function headOf(source: Source, { first, rows }: Block): WrittenHead {
  if (first.text.startsWith("HTTP/")) return toHead(source, { rows: [[first], ...rows] });
  const [, name = "GET", target = ""] = requestLine.exec(first.text) ?? [];
  // The client adds Host and the version, and encodes the target.
  const url = templateVariable.test(target) ? undefined : wholeUrl(target);
  const start = { method: outlineOf(first.text)?.method ?? name, ...(url && { url }) };
  return writtenByBrowser(toHead(source, { kind: "request", title: first, start, rows }), isEncodedLater);
}

function* read(source: Source): Iterable<WrittenHead> {
  for (const block of blocksIn(source)) yield withVariables(headOf(source, block));
}

/** A request line that no server would take, or any request line in a file with such marks and no response. */
export const httpFile: Form = {
  sign: new RegExp(
    `^[ \\t]*(?:${method.source})[ \\t]+\\S.*|^(?:###.*|@[\\w.-]+ *=.*)\\r?\\n(?:https?://|\\{\\{).*`,
    "gm",
  ),
  confirms: ([line], text) =>
    /^[#@]|^\s*\w+\s+(?:https?:\S+\s*$|\S*\{\{)/.test(line) ||
    (/^(?:###|@[\w.-]+ *=|(?:#|\/\/) *@\w|\/\/ )/m.test(text) && !/^[ \t]*(?:< )?HTTP\/\d/m.test(text)),
  read,
};

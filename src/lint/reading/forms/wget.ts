// Wget's log: `-S` indents each response's head by two spaces, and `-d` sets requests and responses between marks.

import { skipBlanks } from "../../../../grammar/values/blanks.js";
import { type Row, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import type { Source } from "../source.js";
import { trimmed } from "../spans.js";
import { outlineOf } from "../start-line.js";
import type { Form } from "./form.js";

const urlLine = /^[ \t]*--[\d-]{10} [\d:]{8}-- +(?:\(.*\) +)?(\S+)/;
const debugMark = /^[ \t]*---(?:request|response) (begin|end)---/;

function* read(source: Source): Iterable<WrittenHead> {
  const drafts: { rows: Row[]; url: string | undefined; indent: number }[] = [];
  const hasMarks = source.text.includes("---response begin---");
  let open: (typeof drafts)[number] | undefined;
  let url: string | undefined;
  let isMarked = false;
  for (const line of source.lines()) {
    const [row, indent] = [trimmed(line), skipBlanks(line.text, 0)];
    const [, mark] = debugMark.exec(line.text) ?? [];
    url = wholeUrl(urlLine.exec(line.text)?.[1]) ?? url;
    if (mark) isMarked = mark === "begin";
    if (mark || row.text === "" || indent < (open?.indent ?? 0)) open = undefined;
    if (outlineOf(row.text)) {
      open = { rows: [], url, indent };
      // With both -d and -S, each response is printed twice.
      if (isMarked || !hasMarks) drafts.push(open);
    }
    open?.rows.push([row]);
    if (open || /^Location: \S+ \[.*\]$/.test(row.text)) source.cover(line);
  }
  for (const { rows, url } of drafts) {
    const written = toHead(source, { rows });
    yield url && written.kind === "response" ? { ...written, head: { ...written.head, url } } : written;
  }
}

/** Wget's own lines, or with `-q` and `-nv`, an indented head that something else follows at once. */
export const wget: Form = {
  sign: new RegExp(
    `${urlLine.source}|${debugMark.source}|^HTTP request sent, |^ {2}HTTP/\\d.*\\r?\\n(?: {2}\\S.*\\r?\\n){1,200}\\S`,
    "gm",
  ),
  read,
};

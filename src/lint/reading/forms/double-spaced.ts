// A message with a blank line after each line, as CRLF becomes where both characters are taken for a line end.
import { ifFromBrowser } from "../copied.js";
import { type Row, toHead } from "../draft.js";
import { isFieldLine, type WrittenHead } from "../head.js";
import { looksLikeName } from "../names.js";
import type { Source } from "../source.js";
import { trimmed } from "../spans.js";
import { outlineOf } from "../start-line.js";
import type { Form } from "./form.js";

function* read(source: Source): Iterable<WrittenHead> {
  const heads: Row[][] = [];
  let open: Row[] | undefined;
  let blanks = 0;
  for (const line of source.lines()) {
    const row = trimmed(line);
    blanks = row.text === "" ? blanks + 1 : 0;
    if (outlineOf(row.text)) {
      open = [[row]];
      heads.push(open);
    } else if (isFieldLine(row.text)) open?.push([row]);
    // The blank line that ends a head has become three.
    else if (blanks === 0 || blanks > 2) open = undefined;
  }
  for (const rows of heads) yield ifFromBrowser(toHead(source, { rows }));
}

/** A start line, a blank line, and a header. */
export const doubleSpaced: Form = {
  sign: /^[ \t]*(?:HTTP\/\d|[A-Z]+ \S+ HTTP\/\d).*\r*\n[ \t\r]*\n[ \t]*([\w-]+):/gm,
  confirms: ([, name = ""]) => looksLikeName(name),
  read,
};

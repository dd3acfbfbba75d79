// The lines that a selection in a browser's network panel gives. A name and its value share a line, or have one each.
import { headerByName } from "../../../headers/registry.js";
import { type Row, rowOf } from "../draft.js";
import { isFieldLine } from "../head.js";
import { isKnownName, looksLikeHeader, looksLikeName } from "../names.js";
import { type Span, slice, trimmed } from "../spans.js";
import { outlineOf, type Start } from "../start-line.js";

/** What one or two lines of a panel say. */
export type Item = { readonly line: Span; readonly size: number } & (
  | { readonly type: "section"; readonly section: "summary" | "request" | "response" | "payload" }
  | { readonly type: "fact"; readonly label: string; readonly value: string }
  | { readonly type: "start"; readonly start: Start }
  | { readonly type: "header"; readonly row: Row }
  | { readonly type: "other" }
);

/** The title of a section with headers. */
export const headersTitle =
  /(?:Redirect |Early Hints )?(Request|Response)(?: Headers)?(?: ?\(.{1,20}\))? ?(?:view (?:source|parsed)|Raw)?:?/;

const title = new RegExp(
  `^(?:[#>]+ *)?(?:(General|Summary):?|${headersTitle.source}|Query String(?: Parameters)?.*|Form Data.*|(?:Request )?(?:Data|Payload).{0,12})$`,
  "i",
);

// Firefox joins a label to its value. The short labels could be headers, so they count only above those.
const longLabel =
  /^(Request URL|Request Method|Status Code|Remote Address|Referrer Policy|Request Priority|DNS Resolution):?(.*)/s;
const shortLabel = /^(URL|Status|Source|Address|Initiator|Version|Transferred)(?::|(?![-a-z]|Map))(.*)/s;

/** Whether the line after a name is not its value, but the next header or title. */
function lacksValue(name: string, hasColon: boolean, next: string): boolean {
  if (title.test(next)) return true;
  if (hasColon) return looksLikeHeader(next) && /^:?[\w-]+:(?: |$)/.test(next);
  // A name may be a value too, as in Vary.
  return isKnownName(next) && headerByName(name)?.safeParse(next).ok === false;
}

function headerAt(lines: readonly Span[], index: number, line: Span, followsHeader: boolean): Item {
  const [start = "", name = "", mark] = /^(:?[a-z][\w.-]*)(:|\t|$)/i.exec(line.text) ?? [];
  const next = lines[index + 1];
  if (!looksLikeName(name) && !(followsHeader && name !== "")) return { type: "other", line, size: 1 };
  if (start.length < line.text.length) {
    const row =
      isFieldLine(line.text) && mark === ":"
        ? [line]
        : rowOf(slice(line, 0, name.length), [trimmed(slice(line, start.length))]);
    return { type: "header", row, line, size: 1 };
  }
  if (next && !lacksValue(name, mark === ":", next.text))
    return { type: "header", row: rowOf(slice(line, 0, name.length), [next]), line, size: 2 };
  return mark === ":" ? { type: "header", row: [line], line, size: 1 } : { type: "other", line, size: 1 };
}

/** The item that begins at one of the lines, which are trimmed and not blank. */
export function itemAt(lines: readonly Span[], index: number, followsHeader: boolean): Item | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const next = lines[index + 1]?.text ?? "";
  const [isTitle, summary, kind] = title.exec(line.text) ?? [];
  if (isTitle) {
    const ofHeaders = kind?.toLowerCase() === "request" ? "request" : "response";
    return { type: "section", section: summary ? "summary" : kind ? ofHeaders : "payload", line, size: 1 };
  }
  const [, label, rest = ""] = longLabel.exec(line.text) ?? (followsHeader ? [] : shortLabel.exec(line.text)) ?? [];
  if (label) return { type: "fact", label, value: rest.trim() || next, line, size: rest.trim() ? 1 : 2 };
  // Firefox begins with the method, and the URL on the next line.
  if (/^[A-Z]{3,7}$/.test(line.text) && /^https?:\/\//.test(next))
    return { type: "fact", label: "Target", value: `${line.text} ${next}`, line, size: 2 };
  const start = outlineOf(line.text);
  if (start) return { type: "start", start, line, size: 1 };
  // Chrome spells out X-Client-Data under its value.
  if (line.text === "Decoded:" && next.startsWith("message ")) {
    const size = lines.slice(index, index + 16).findIndex(({ text }) => text === "}") + 1;
    return { type: "fact", label: "Decoded", value: "", line, size: size || 2 };
  }
  return headerAt(lines, index, line, followsHeader);
}

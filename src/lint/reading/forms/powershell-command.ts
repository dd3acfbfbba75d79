// An Invoke-WebRequest command with its session, as "Copy as PowerShell" gives it.
import { toByteText } from "../bytes.js";
import { ifFromBrowser } from "../copied.js";
import { methodOf, type Row, rowOf, titleOf, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import type { Source } from "../source.js";
import { type Span, slice, textOf, unescaped } from "../spans.js";
import { withVariables } from "../variables.js";
import type { Form } from "./form.js";

const string = /"[^"`\n]*(?:(?:`.|"")[^"`\n]*)*"|'[^'\n]*(?:''[^'\n]*)*'/.source;
const command = /Invoke-(?:WebRequest|RestMethod)\b/.source;

// What a script says about its requests. Other strings are matched too, so that nothing is found within them.
const statement = new RegExp(
  [
    `(?<command>${command})`,
    "(?<table>-Headers +@\\{|\\$\\w*headers *= *@\\{)",
    "(?<close>\\})",
    `Net\\.Cookie\\((?<cookie>${string}), *(?<content>${string})`,
    `(?<option>-Uri|-Method|-ContentType|[-.]UserAgent) +(?:= *)?(?<argument>${string}|[\\w:/][^\\s;]*)`,
    `(?<key>${string}|(?<![\\w$-])[\\w-]+) *= *(?<value>${string})`,
    `${string}|["'].*`,
  ].join("|"),
  "dgi",
);

// The copy lists pseudo-headers without their colon.
const pseudoHeader = /^(?:authority|method|path|scheme)$/;

function meaningOf(sequence: string): string {
  const code = /\d\d+/.exec(sequence)?.[0];
  return code ? toByteText(String.fromCharCode(Number(code))) : sequence.slice(-1);
}

function unquoted(span: Span): Span[] {
  if (span.text[0] === "'") return unescaped(slice(span, 1, -1), /''/g, meaningOf);
  return span.text[0] === '"' ? unescaped(slice(span, 1, -1), /`.|""|\$\(\[char\]\d\d+\)/g, meaningOf) : [span];
}

interface Request {
  at?: number;
  method?: string | undefined;
  url?: string | undefined;
  readonly rows: Row[];
  readonly cookies: Span[];
}

function requestsIn({ text }: Source): Request[] {
  const requests: Request[] = [{ rows: [], cookies: [] }];
  let isInTable = false;
  for (const { groups = {}, indices, index: at } of text.matchAll(statement)) {
    const spansOf = (group: string): Span[] =>
      unquoted({ text: groups[group] ?? "", at: indices?.groups?.[group]?.[0] ?? at });
    const option = groups.option?.slice(1).toLowerCase();
    // A session and a table in a variable stand before their command, and options after it.
    const beginsRequest = groups.command || groups.cookie || groups.option?.[0] === "." || groups.table?.[0] === "$";
    if (beginsRequest && requests.at(-1)?.at !== undefined) requests.push({ rows: [], cookies: [] });
    const request = requests.at(-1);
    if (!request) break;
    if (groups.command) request.at = at;
    else if (groups.table || groups.close) isInTable = !groups.close;
    else if (groups.cookie)
      request.cookies.push({ text: "; ", at }, ...spansOf("cookie"), { text: "=", at }, ...spansOf("content"));
    else if (option === "uri") request.url = wholeUrl(textOf(spansOf("argument")));
    else if (option === "method") request.method = methodOf(textOf(spansOf("argument")).toUpperCase());
    else if (option)
      request.rows.push(
        rowOf({ text: option === "useragent" ? "User-Agent" : "Content-Type", at }, spansOf("argument")),
      );
    else if (groups.key && isInTable && !pseudoHeader.test(textOf(spansOf("key"))))
      request.rows.push(rowOf({ text: textOf(spansOf("key")), at: spansOf("key")[0]?.at ?? at }, spansOf("value")));
  }
  return requests;
}

function* read(source: Source): Iterable<WrittenHead> {
  for (const { at = 0, method = "GET", url, rows, cookies } of requestsIn(source)) {
    const [first, ...pairs] = cookies;
    if (first) rows.push(rowOf({ text: "Cookie", at: first.at }, pairs));
    if (rows.length === 0) continue;
    const start = url && !url.includes("$") ? { method, url } : {};
    const written = toHead(source, { kind: "request", rows, start, title: titleOf(start, at) });
    yield withVariables(ifFromBrowser(written), /\$[\w({]/);
  }
}

/** One request for each command that sets a header. */
export const powerShellCommand: Form = {
  sign: new RegExp(`^[ \\t]*(?:\\$session = New-Object |(?:PS .{1,200}> |\\$\\w+ = )?${command})`, "gim"),
  read,
};

// A selection in the network panel of Chrome, Firefox or Safari: a summary, and the headers of request and response.
import { headerByName } from "../../../headers/registry.js";
import { addedByTool, writtenByBrowser } from "../authors.js";
import { methodOf, type Row, titleOf, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import { isKnownName } from "../names.js";
import type { Source } from "../source.js";
import { type Span, textOf, trimmed } from "../spans.js";
import type { Start } from "../start-line.js";
import { withUnread } from "../unread.js";
import type { Form } from "./form.js";
import { headersTitle, type Item, itemAt } from "./panel-items.js";

/** The headers of one message. */
interface Group {
  readonly kind?: WrittenHead["kind"];
  readonly start?: Start;
  readonly rows: Row[];
  /** The first line of each run that was not understood. */
  readonly unread: Span[];
}

/** What the panel shows for one URL. */
interface Exchange {
  readonly at: number;
  readonly facts: Map<string, string>;
  readonly groups: Group[];
}

const isUrl = (item: Item): boolean => item.type === "fact" && /URL|Target/.test(item.label);

function exchangesIn(source: Source): Exchange[] {
  const lines = [...source.lines()].map(trimmed).filter(({ text }) => !/^(?:$|```)/.test(text));
  let exchange: Exchange = { at: 0, facts: new Map(), groups: [] };
  const exchanges = [exchange];
  let group: Group | undefined;
  let [index, isInPayload, followsOther] = [0, false, false];
  const open = (facts: Pick<Group, "kind" | "start">): Group => {
    const opened = { ...facts, rows: [], unread: [] };
    exchange.groups.push(opened);
    return opened;
  };
  for (let item = itemAt(lines, 0, false); item; item = itemAt(lines, index, Boolean(group?.rows.length))) {
    if (item.type === "section" || isUrl(item)) {
      const section = item.type === "section" ? item.section : "summary";
      if (section === "summary" && (exchange.groups.length > 0 || isUrl(item))) {
        const facts = exchange.groups.length > 0 ? new Map() : exchange.facts;
        exchange = { at: item.line.at, facts, groups: [] };
        exchanges.push(exchange);
      }
      isInPayload = section === "payload";
      group = section === "request" || section === "response" ? open({ kind: section }) : undefined;
    }
    if (isInPayload) source.cover(item.line);
    else if (item.type === "fact") exchange.facts.set(item.label, item.value);
    else if (item.type === "start")
      group = open({ kind: item.start.method ? "request" : "response", start: item.start });
    else if (item.type === "header") {
      group ??= open({});
      group.rows.push(item.row);
    } else if (item.type === "other" && !followsOther && group?.rows.length) group.unread.push(item.line);
    if (item.type !== "other") source.cover(item.line);
    followsOther = item.type === "other";
    index += isInPayload ? 1 : item.size;
  }
  return exchanges;
}

const keyOf = (row: Row): string => /^:?[^:]*/.exec(textOf(row))?.[0].toLowerCase() ?? "";

function directionOf(key: string): string | undefined {
  if (key.startsWith(":")) return key === ":status" ? "response" : "request";
  return headerByName(key)?.direction;
}

/** Without their titles, the response's headers run on into the request's. Each list is in alphabetical order. */
function parted(group: Group): Group[] {
  if (group.kind) return [group];
  const keys = group.rows.map(keyOf);
  const directions = keys.map(directionOf);
  const firstOfRequest = directions.indexOf("request");
  const lastOfResponse = directions.lastIndexOf("response");
  if (firstOfRequest < 0) return [{ ...group, kind: "response" }];
  if (lastOfResponse > firstOfRequest) return [group];
  const restart = keys.findLastIndex(
    (key, index) => index > lastOfResponse && index <= firstOfRequest && key < (keys[index - 1] ?? ""),
  );
  const at = restart >= 0 ? restart : lastOfResponse < 0 ? 0 : firstOfRequest;
  const offset = group.rows[at]?.[0]?.at ?? 0;
  return [
    { kind: "response", rows: group.rows.slice(0, at), unread: group.unread.filter((line) => line.at < offset) },
    { kind: "request", rows: group.rows.slice(at), unread: group.unread.filter((line) => line.at > offset) },
  ];
}

/** A panel's version and target are those of no real start line: Safari shows HTTP/1.1 without a Host. */
function startOf({ kind, start }: Group, facts: Exchange["facts"]): Start {
  const [verb, target] = facts.get("Target")?.split(" ") ?? [];
  const url = wholeUrl(facts.get("Request URL") ?? facts.get("URL") ?? target);
  const method = methodOf(start?.method ?? facts.get("Request Method") ?? verb);
  const status = start?.status ?? Number(/\b\d{3}\b/.exec(facts.get("Status Code") ?? facts.get("Status") ?? "")?.[0]);
  if (kind === "request") return method ? { method, ...(url && { url }) } : {};
  return kind ? { ...(status && { status }), ...(url && { url }) } : {};
}

function asRequest(written: WrittenHead): WrittenHead {
  const names = written.head.headers.map(([name]) => name);
  // A selection may begin among the pseudo-headers.
  const isWhole = [":method", ":scheme", ":path"].every((name) => names.includes(name));
  return writtenByBrowser(addedByTool(written, (key) => !isWhole && key.startsWith(":")));
}

function* read(source: Source): Iterable<WrittenHead> {
  for (const exchange of exchangesIn(source)) {
    const groups = exchange.groups.flatMap(parted).filter(({ rows }) => rows.length > 0);
    // Safari lists each redirect under one summary, which then is true of none of them for sure.
    const facts = groups.length > 2 ? new Map() : exchange.facts;
    if (groups.length === 2 && groups[1]?.kind === "request") groups.reverse();
    for (const group of groups) {
      const { kind, rows, unread } = group;
      const start = startOf(group, facts);
      const written = withUnread(
        source,
        toHead(source, { kind, rows, start, title: titleOf(start, exchange.at) }),
        unread,
      );
      yield kind === "request" ? asRequest(written) : written;
    }
  }
}

const summary = /Request URL|Request Method|Status Code\b|URL: http.*\r?\n\s*Status: |[A-Z]{3,7}[ \t\r]*\n\s*https?:/;
// A title above a start line may as well be someone's own, above a raw message.
const titleAboveHeaders = `${headersTitle.source}[ \\t\\r]*\\n(?!\\s*(?:HTTP/|[A-Z]+ \\S+ HTTP/|[<>*\`]))`;
const nameOnItsLine = /(?<name>:?[\w-]+)(?::?[ \t\r]*\n\s*(?![\w-]+:(?:[ \r\n]|$))\S|\t\S)/;

/** A label of the summary, a title, or a header's name that has a line to itself. */
export const panel: Form = {
  sign: new RegExp(`^[ \\t]*(?:${summary.source}|${titleAboveHeaders}|${nameOnItsLine.source})`, "gm"),
  confirms: ({ groups }) => groups?.name === undefined || isKnownName(groups.name),
  read,
};

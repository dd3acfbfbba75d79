// Headers as data: an object of names and values, a list of pairs, or either under a key such as "headers". That takes
// in Firefox's "Copy All", what Node and Python print, and the options of "Copy as fetch".
import { ifFromBrowser } from "../copied.js";
import { type Draft, methodOf, type Row, rowOf, titleOf, toHead, wholeUrl } from "../draft.js";
import type { WrittenHead } from "../head.js";
import { type Literal, readLiteral } from "../literal.js";
import { isKnownName, looksLikeName } from "../names.js";
import type { Source } from "../source.js";
import { type Span, slice, splitLines, textOf } from "../spans.js";
import type { Start } from "../start-line.js";
import { withVariables } from "../variables.js";
import type { Form } from "./form.js";

type Entry = readonly [name: Span, value: Literal];

function memberOf({ members }: Literal, key: RegExp): Literal | undefined {
  return members?.find(([name]) => key.test(name.text))?.[1];
}

const scalarOf = (literal: Literal | undefined): string | undefined => literal?.spans && textOf(literal.spans);

function entryOf(name: Literal | undefined, value: Literal | undefined): Entry[] {
  const text = scalarOf(name);
  return name && text !== undefined && value ? [[{ text, at: name.at + 1 }, value]] : [];
}

/** The members of an object, or of a list its pairs, its `{ name, value }` objects, or its names and values in turn. */
function entriesOf({ members, items = [] }: Literal): readonly Entry[] {
  if (members) return members;
  if (items.every(({ spans }) => spans))
    return items.flatMap((item, index) => (index % 2 === 0 ? entryOf(item, items[index + 1]) : []));
  return items.flatMap((item) =>
    entryOf(item.items?.[0] ?? memberOf(item, /^(?:name|key)$/i), item.items?.[1] ?? memberOf(item, /^values?$/i)),
  );
}

function rowsOf([name, value]: Entry): Row[] {
  // A word other than a number is null, undefined or a variable. Browsers join repeated headers with line feeds.
  const values = (value.items ?? [value]).filter(
    (each) => each.isQuoted || /^(?:\d|true$|false$)/.test(scalarOf(each) ?? ""),
  );
  return values
    .flatMap(({ spans = [] }) => splitLines(spans))
    .map((line, index) => rowOf(index === 0 ? name : { text: name.text, at: line[0]?.at ?? name.at }, line));
}

/** Whether the entries are headers. Any data may have a "date", so without such a key, most names must be headers'. */
function areHeaders(entries: readonly Entry[], key: string): boolean {
  const names = entries.map(([name]) => name.text);
  const isFlat = entries.every(([, value]) => (value.items ?? [value]).every(({ spans }) => spans));
  if (!isFlat || !/^$|^re(?:quest|sponse)$|headers/i.test(key)) return false;
  const isSure = (name: string): boolean => isKnownName(name) || /^x-/i.test(name);
  if (/headers/i.test(key)) return names.some(looksLikeName);
  return names.some(isSure) && names.filter(looksLikeName).length * 2 > names.length;
}

/** What an object says beside its headers. */
function startOf(literal: Literal): Start {
  const status = Number(scalarOf(memberOf(literal, /^status(?:_?code)?$/i)));
  const method = methodOf(scalarOf(memberOf(literal, /^method$/i))?.toUpperCase());
  const url = wholeUrl(scalarOf(memberOf(literal, /^url$/i)));
  return { ...(status >= 100 ? { status } : method && { method }), ...(url && (method || status >= 100) && { url }) };
}

function* draftsIn(literal: Literal, key: string, outer: Omit<Draft, "rows">): Iterable<Draft> {
  const kind = /^response/i.test(key) ? "response" : /^request/i.test(key) ? "request" : outer.kind;
  const entries = entriesOf(literal);
  // { "headers": ["Age", "1"] } is as flat as { "vary": ["Accept", "Origin"] }.
  const holdsHeaders = memberOf(literal, /^\w*headers$/i) !== undefined;
  if (!holdsHeaders && areHeaders(entries, key)) {
    const { start = {} } = outer;
    const own = kind ?? (start.status ? "response" : start.method ? "request" : undefined);
    // An object may tell of a whole exchange, and a status belongs only to its response.
    const fitting = own === (start.status ? "response" : "request") ? start : {};
    return yield { kind: own, rows: entries.flatMap(rowsOf), start: fitting, title: titleOf(fitting, literal.at) };
  }
  const start = { ...(key === "" && outer.start), ...startOf(literal) };
  for (const [name, value] of literal.members ?? [])
    if (!value.spans) yield* draftsIn(value, name.text, { kind, start });
  for (const item of literal.items ?? []) if (!item.spans) yield* draftsIn(item, "", { kind });
}

function* headsIn(source: Source, literal: Literal, outer: Omit<Draft, "rows">): Iterable<WrittenHead> {
  const heads = [...draftsIn(literal, "", outer)]
    .filter(({ rows }) => rows.length > 0)
    .map((draft) => toHead(source, draft));
  source.cover(slice({ text: source.text, at: 0 }, literal.at, literal.end));
  // Firefox has the response first, and a response is checked as the answer to the request before it.
  if (heads.length === 2 && heads[1]?.kind === "request" && heads[0]?.kind === "response") heads.reverse();
  for (const head of heads) yield withVariables(ifFromBrowser(head));
}

const opening = /^(?:[\w ]{1,32}(?:\[[\w ]{1,32}\] )?(?:[:=] ?)?)?(?=\{\s*(?:["'}]|[\w$]+:)|\[\s*[[{"'])/gm;

function* readObjects(source: Source): Iterable<WrittenHead> {
  let end = 0;
  for (const { 0: prefix, index } of source.text.matchAll(opening)) {
    if (index < end) continue;
    const literal = readLiteral(source.text, index + prefix.length);
    if (!literal) return source.giveUp(index);
    end = literal.end;
    yield* headsIn(source, literal, {});
  }
}

/** Literals that begin a line, alone or after a name. */
export const objects: Form = { sign: opening, read: readObjects };

const call = /^[ \t]*(?:(?:const|let|var) \w+ = )?(?:await )?fetch\((["'])((?:(?!\1).)*)\1,\s*(?=\{)/gm;

function* readCalls(source: Source): Iterable<WrittenHead> {
  let end = 0;
  for (const { 0: start, 2: target, index } of source.text.matchAll(call)) {
    if (index < end) continue;
    const options = readLiteral(source.text, index + start.length);
    if (!options) return source.giveUp(index);
    end = options.end;
    const url = wholeUrl(target);
    yield* headsIn(source, options, { kind: "request", start: { method: "GET", ...(url && { url }) } });
  }
}

/** Calls of `fetch` whose options are literal. */
export const fetchCall: Form = { sign: call, read: readCalls };

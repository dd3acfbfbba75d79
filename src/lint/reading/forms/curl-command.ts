// A curl command, as "Copy as cURL" gives it for bash or cmd, or as someone typed it.

import { writtenByBrowser } from "../authors.js";
import { ifFromBrowser } from "../copied.js";
import { methodOf, namesHost, type Row, rowOf, titleOf, toHead, wholeUrl } from "../draft.js";
import { isFieldLine, type WrittenHead } from "../head.js";
import { looksLikeHeader } from "../names.js";
import { readCommand } from "../shell.js";
import type { Source } from "../source.js";
import { dropFirst, type Span, slice, textOf } from "../spans.js";
import { withUnread } from "../unread.js";
import { templateVariable, withVariables } from "../variables.js";
import type { Form } from "./form.js";

/** An option under its long name, with its value. An operand has no name. */
interface Argument {
  readonly name?: string;
  readonly value: readonly Span[];
}

const sign = /^[ \t]*(?:(?:[$>%] |PS .{1,200}> |[A-Z]:\\.{0,200}>)?curl(?:\.exe)?(?=[ \t]+[^\s:])|(?=-H [$^]?["']))/gm;

// biome-ignore format: a table
const longNames: Readonly<Record<string, string>> = {
  A: "user-agent", b: "cookie", d: "data", e: "referer", F: "form", G: "get", H: "header", I: "head",
  T: "upload-file", X: "request",
};
const shortWithValue = /[AbcCdDeEFHKmoPQrtTuUwxXyYz]/;
const longWithValue =
  /^(?:header|cookie|user-agent|referer|request|url|data(?:-\w+)?|json|form(?:-string)?|upload-file|(?:pre)?proxy(?:-header)?|doh-url|write-out|user)$/;
const headerOptions = new Map([
  ["user-agent", "User-Agent"],
  ["cookie", "Cookie"],
  ["referer", "Referer"],
]);
const variable = new RegExp(`${templateVariable.source}|\\$(?:[({]|[A-Za-z_]\\w)|%[A-Z][A-Z_]{2,}%`);

function* argumentsOf(words: readonly Span[][]): Iterable<Argument> {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? [];
    const text = textOf(word);
    const next = (): Span[] => words[++index] ?? [];
    if (text.startsWith("--")) yield { name: text.slice(2), value: longWithValue.test(text.slice(2)) ? next() : [] };
    else if (!text.startsWith("-")) yield { value: word };
    else {
      // Letters may be joined, and the first that takes a value takes the rest of the word.
      const end = text.search(shortWithValue) + 1 || text.length;
      for (const letter of text.slice(1, end)) {
        const value = !shortWithValue.test(letter) ? [] : end < text.length ? dropFirst(word, end) : next();
        yield { name: longNames[letter] ?? letter, value };
      }
    }
  }
}

function rowsOf({ name, value }: Argument): Row[] {
  const text = textOf(value);
  const header = headerOptions.get(name ?? "");
  // A cookie without "=" is the name of a file, and ";auto" is an order to curl.
  const isValue = text !== "" && (name !== "cookie" || text.includes("=")) && !text.endsWith(";auto");
  if (header && isValue) return [rowOf({ text: header, at: value[0]?.at ?? 0 }, value)];
  // "Name:" takes away a header of curl's own, and "Name;" sends an empty one.
  return name === "header" && isFieldLine(text) && !/^[^:]*: *$/.test(text) ? [value] : [];
}

/** Whether it is a header that cannot be read: one from a file, one without a colon, or one that has lost its -H. */
function isUnread({ name, value }: Argument): boolean {
  const text = textOf(value);
  if (name === undefined) return looksLikeHeader(text) && !/^[\w-]+:\d/.test(text);
  return name === "header" && !isFieldLine(text) && !/^[\w-]+;$/.test(text);
}

function impliedMethod(names: readonly string[]): string {
  if (names.includes("head")) return "HEAD";
  if (names.includes("upload-file")) return "PUT";
  return !names.includes("get") && names.some((name) => /^(?:data|json|form)/.test(name)) ? "POST" : "GET";
}

function headOf(source: Source, given: readonly Argument[], at: number): WrittenHead | undefined {
  const rows = given.flatMap(rowsOf);
  if (rows.length === 0) return undefined;
  const valuesOf = (name: string | undefined): string[] =>
    given.filter((each) => each.name === name).map(({ value }) => textOf(value));
  const method = methodOf(valuesOf("request").at(-1)) ?? impliedMethod(given.map(({ name = "" }) => name));
  const url = [...valuesOf("url"), ...valuesOf(undefined)].find((text) => wholeUrl(text) && !variable.test(text));
  // A command that has lost its URL may have lost its method too.
  const stated = url ? { method, url } : {};
  const start = url && namesHost(rows) ? { method } : stated;
  const typed = toHead(source, { kind: "request", rows, start, title: titleOf(stated, at) });
  // curl adds the boundary of a form to its type.
  const hasForm = given.some(({ name }) => name?.startsWith("form"));
  const written = writtenByBrowser(
    typed,
    (key, value) => hasForm && key === "content-type" && /^multipart\//i.test(value),
  );
  const unread = given.filter(isUnread).map(({ value }) => ({ text: textOf(value), at: value[0]?.at ?? at }));
  return withVariables(ifFromBrowser(withUnread(source, written, unread)), variable);
}

function* read(source: Source): Iterable<WrittenHead> {
  let end = 0;
  for (const { 0: start, index } of source.text.matchAll(sign)) {
    if (index < end) continue;
    const command = readCommand(source.text, index + start.length);
    end = command.end;
    source.cover(slice({ text: source.text, at: 0 }, index, end));
    const written = headOf(source, [...argumentsOf(command.words)], index);
    if (written) yield written;
  }
}

/** One request for each command that sets a header. */
export const curlCommand: Form = { sign, read };

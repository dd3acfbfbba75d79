import { describeExpected } from "../../grammar/engine/describe.js";
import { interpret, type Span } from "../../grammar/engine/interpret.js";
import { toAbnf } from "../../grammar/engine/print.js";
import { trimBlanks } from "../../grammar/values/blanks.js";
import type { Header } from "../headers/header.js";
import { allHeaders, headerByName } from "../headers/registry.js";
import { knownCodes } from "../lint/codes/known.js";
import { withFixes } from "../lint/fixes/index.js";
import { nearest } from "../lint/mistakes/nearest.js";
import { toByteText } from "../lint/reading/bytes.js";
import { excerpt, withCaret } from "../lint/report/excerpt.js";
import { maskValue } from "../lint/report/mask.js";
import { factsOf } from "../lint/report/phrases.js";
import { describeCode } from "./explain-code.js";
import type { Context, ExitCode, Paint } from "./terminal.js";
import { showValue } from "./values.js";

/** The headers and codes that an unknown word may stand for: the one that it is near, or those that contain it. */
function suggestionsFor(word: string): string[] {
  const known = [...allHeaders.map(({ name }) => name), ...knownCodes];
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");
  const containing = known.filter((each) => letters(word) && letters(each).includes(letters(word)));
  const near = nearest(word, known);
  return near ? [near] : containing.slice(0, 5);
}

function findHeader(name: string): Header {
  const header = headerByName(name);
  if (header) return header;
  const suggestions = suggestionsFor(name);
  const hint = suggestions.length > 0 ? `; did you mean ${suggestions.join(", ")}?` : "";
  throw new Error(`no header or code of that name is known${hint}`);
}

function treeLines(spans: readonly Span[], shown: string, paint: Paint, indent = ""): string[] {
  return spans.flatMap(({ name, start, end, children }) => [
    `${indent}${paint("name", name)} ${paint("faint", `${start}-${end}`)} ${excerpt(shown.slice(start, end)).text}`.trimEnd(),
    ...treeLines(children, shown, paint, `${indent}  `),
  ]);
}

function explainValue(header: Header, value: string, { options, paint, print }: Context): ExitCode {
  const shown = options.has("--show-secrets") ? value : maskValue(header.name, value);
  const issues = withFixes(header, value, header.check(value));
  const { error } = header.safeParse(value);
  if (error) {
    print(`\n${withCaret(excerpt(shown, error.offset), paint("error", `^ ${describeExpected(error)}`))}`);
    if (issues[0]?.fix) print(`Fix: ${issues[0].fix}`);
    return 1;
  }
  const tree = treeLines(interpret(header.rule, value, "default").spans, shown, paint);
  if (tree.length > 0) print(`\n${tree.join("\n")}`);
  print(`\n${showValue(header, shown)}`);
  if (issues.length > 0) print("\nThe default mode reads this, but a sender must not generate it:");
  for (const { offset, message, code, fix } of issues) {
    print(withCaret(excerpt(shown, offset), paint("warning", `^ ${message} [${code}]`)));
    if (fix) print(`Fix: ${fix}`);
  }
  return 0;
}

/**
 * `fieldline explain`: what a code means, or a header's ABNF and what becomes of a value. It also takes a whole
 * `Name: value` line, and a code in the brackets that lint prints it in.
 */
export function explain([first, second, extra]: readonly string[], context: Context): ExitCode {
  if (first === undefined) throw new Error("explain needs a header's name or a code; see fieldline --help");
  const code = first.toLowerCase().replace(/^\[(.*)\]$/, "$1");
  if (knownCodes.has(code)) {
    if (second !== undefined) throw new Error("explain takes one code, and no value with it");
    context.print(describeCode(code, context.paint));
    return 0;
  }
  const [, name = first, attached] = /^([^:]*):(.+)?$/s.exec(first) ?? [];
  if (extra !== undefined || (attached && second !== undefined))
    throw new Error("explain takes one value; put it in quotes");
  const header = findHeader(name);
  context.print(`${context.paint("name", header.name)} (${factsOf(header)})\n\n${toAbnf(header.rule)}`);
  const value = second ?? attached;
  return value === undefined ? 0 : explainValue(header, toByteText(trimBlanks(value)), context);
}

import { describeExpected } from "../../grammar/engine/describe.js";
import { interpret, type Span } from "../../grammar/engine/interpret.js";
import { toAbnf } from "../../grammar/engine/print.js";
import { trimBlanks } from "../../grammar/values/blanks.js";
import type { Header } from "../headers/header.js";
import { allHeaders, headerByName } from "../headers/registry.js";
import { toByteText } from "../lint/reading/bytes.js";
import { excerpt, withCaret } from "../lint/report/excerpt.js";
import { maskValue } from "../lint/report/mask.js";
import type { Context, ExitCode, Paint } from "./terminal.js";
import { showValue } from "./values.js";

function findHeader(name: string): Header {
  const header = headerByName(name);
  if (header) return header;
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");
  const near = allHeaders.filter((each) => letters(name) && letters(each.name).includes(letters(name)));
  const hint =
    near.length > 0
      ? `; did you mean ${near
          .slice(0, 5)
          .map((each) => each.name)
          .join(", ")}?`
      : "";
  throw new Error(`no header of that name is known${hint}`);
}

function factsOf({ reference, direction, lines, deprecated }: Header): string {
  const repeats = {
    single: "one line",
    unique: "one line",
    list: "lines form one list",
    separate: "a value on each line",
  };
  return [
    reference,
    direction ? `in ${direction}s` : "in requests and responses",
    repeats[lines],
    deprecated && "deprecated",
  ]
    .filter(Boolean)
    .join("; ");
}

function treeLines(spans: readonly Span[], shown: string, paint: Paint, indent = ""): string[] {
  return spans.flatMap(({ name, start, end, children }) => [
    `${indent}${paint("name", name)} ${paint("faint", `${start}-${end}`)} ${excerpt(shown.slice(start, end)).text}`.trimEnd(),
    ...treeLines(children, shown, paint, `${indent}  `),
  ]);
}

function explainValue(header: Header, value: string, { options, paint, print }: Context): ExitCode {
  const shown = options.has("--show-secrets") ? value : maskValue(header.name, value);
  const { error } = header.safeParse(value);
  if (error) {
    print(`\n${withCaret(excerpt(shown, error.offset), paint("error", `^ ${describeExpected(error)}`))}`);
    return 1;
  }
  const tree = treeLines(interpret(header.rule, value, "default").spans, shown, paint);
  if (tree.length > 0) print(`\n${tree.join("\n")}`);
  print(`\n${showValue(header, shown)}`);
  const departures = header.check(value);
  if (departures.length > 0) print("\nThe default mode reads this, but a sender must not generate it:");
  for (const { offset, message, code } of departures)
    print(withCaret(excerpt(shown, offset), paint("warning", `^ ${message} [${code}]`)));
  return 0;
}

/** `fieldline explain`: a header's ABNF, and what becomes of a value. It also takes a whole `Name: value` line. */
export function explain([first, second, extra]: readonly string[], context: Context): ExitCode {
  if (first === undefined) throw new Error("explain needs a header's name; see fieldline --help");
  const [, name = first, attached] = /^([^:]*):(.+)?$/s.exec(first) ?? [];
  if (extra !== undefined || (attached && second !== undefined))
    throw new Error("explain takes one value; put it in quotes");
  const header = findHeader(name);
  context.print(`${context.paint("name", header.name)} (${factsOf(header)})\n\n${toAbnf(header.rule)}`);
  const value = second ?? attached;
  return value === undefined ? 0 : explainValue(header, toByteText(trimBlanks(value)), context);
}

import { describeExpected } from "../../grammar/engine/describe.js";
import { isEstablished } from "../headers/established.js";
import { headerByName } from "../headers/registry.js";
import { checkFields } from "../lint/checks/fields.js";
import { inputCodes } from "../lint/codes/input.js";
import { toMessage } from "../lint/message.js";
import type { Line, MessageHead } from "../lint/reading/head.js";
import type { InputHead } from "../lint/reading/input.js";
import { excerpt, visible, withCaret } from "../lint/report/excerpt.js";
import { maskLines } from "../lint/report/mask.js";
import { forEachInput } from "./input.js";
import type { Context, ExitCode, Paint } from "./terminal.js";
import { showValue } from "./values.js";

interface Fault {
  readonly offset?: number | undefined;
  readonly message: string;
  /** The header cannot be read as ours, but may be an application's own, so the command does not fail. */
  readonly isWarning?: boolean;
}

/** What keeps a header from being read in the default mode, and where in its line. */
function faultOf({ text, field }: Line): Fault | undefined {
  if (!field) return undefined;
  const { name, valueAt } = field;
  const value = text.slice(valueAt);
  const error = headerByName(name)?.safeParse(value).error;
  const unread = error && { offset: valueAt + error.offset, message: describeExpected(error) };
  if (isEstablished(name)) return unread;
  const [found] = checkFields(toMessage("request", { headers: [[name, value]] }, []));
  if (found?.severity !== "error") return unread && { ...unread, isWarning: true };
  return { offset: (found.offset ?? 0) + (found.header ? valueAt : 0), message: found.message };
}

function showFault({ offset, message, isWarning }: Fault, shown: string, paint: Paint): string {
  const remark = isWarning ? paint("warning", `^ warning: ${message}`) : paint("error", `^ ${message}`);
  return withCaret(excerpt(shown, offset), remark);
}

function showLine({ field }: Line, shown: string, paint: Paint): string {
  if (!field || field.name[0] === ":") return paint("faint", visible(shown));
  const header = headerByName(field.name);
  if (!header) return `${visible(shown)} ${paint("faint", "(not a known header)")}`;
  return `${paint("name", header.name)}: ${showValue(header, shown.slice(field.valueAt))}`;
}

/** The faults of the lines themselves, by line. A folded line can be read. */
function brokenLines({ issues }: MessageHead): Map<number | undefined, Fault> {
  return new Map(
    issues
      .filter(({ severity, code }) => (severity === "error" && code !== "folded-line") || code in inputCodes)
      .map((each) => [each.line, { ...each, isWarning: each.severity !== "error" }]),
  );
}

/** Prints a head, and tells whether it is free of errors. */
function printHead({ head, lines, kind }: InputHead, { options, paint, print }: Context): boolean {
  const texts = options.has("--show-secrets") ? [] : maskLines(lines, kind !== undefined && !lines[0]?.field);
  const broken = brokenLines(head);
  // What a browser wrote, a tool added or a variable stands for is nobody's error.
  const excused = new Set(head.browserLines);
  const sent = new Set(head.lineNumbers);
  let ok = true;
  for (const [index, line] of lines.entries()) {
    const shown = texts[index] ?? line.text;
    const found = broken.get(line.number) ?? faultOf(line);
    const isExcused = excused.has(line.number) || (line.field !== undefined && !sent.has(line.number));
    const fault = found && isExcused ? { ...found, isWarning: true } : found;
    print(fault ? showFault(fault, shown, paint) : showLine(line, shown, paint));
    if (fault && !fault.isWarning) ok = false;
  }
  if (head.bodyLength) print(paint("faint", `(a body of ${head.bodyLength} bytes)`));
  return ok;
}

/** `fieldline parse`: the typed value of each header, or its line with a caret under the fault. */
export async function parse(files: readonly string[], context: Context): Promise<ExitCode> {
  const results: boolean[] = [];
  const unusable = await forEachInput(files, context, (heads) => {
    for (const head of heads) {
      if (results.length > 0) context.print("");
      results.push(printHead(head, context));
    }
  });
  return unusable.length > 0 ? 2 : results.includes(false) ? 1 : 0;
}

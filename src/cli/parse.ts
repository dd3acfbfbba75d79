import { headerByName } from "../headers/registry.js";
import type { Line } from "../lint/reading/head.js";
import type { InputHead } from "../lint/reading/input.js";
import { excerpt, visible, withCaret } from "../lint/report/excerpt.js";
import { type LineFault, showLines } from "../lint/report/lines.js";
import { forEachInput } from "./input.js";
import type { Context, ExitCode, Paint } from "./terminal.js";
import { showValue } from "./values.js";

function showFault({ offset, message, isWarning }: LineFault, shown: string, paint: Paint): string {
  const remark = isWarning ? paint("warning", `^ warning: ${message}`) : paint("error", `^ ${message}`);
  return withCaret(excerpt(shown, offset), remark);
}

function showLine({ field }: Line, shown: string, paint: Paint): string {
  if (!field || field.name[0] === ":") return paint("faint", visible(shown));
  const header = headerByName(field.name);
  if (!header) return `${visible(shown)} ${paint("faint", "(not a known header)")}`;
  return `${paint("name", header.name)}: ${showValue(header, shown.slice(field.valueAt))}`;
}

/** Prints a head, and tells whether it is free of errors. */
function printHead(written: InputHead, { options, paint, print }: Context): boolean {
  const lines = showLines(written, { showSecrets: options.has("--show-secrets") });
  for (const { line, shown, fault } of lines)
    print(fault ? showFault(fault, shown, paint) : showLine(line, shown, paint));
  if (written.head.bodyLength) print(paint("faint", `(a body of ${written.head.bodyLength} bytes)`));
  return lines.every(({ fault }) => !fault || fault.isWarning);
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

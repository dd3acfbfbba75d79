import { escaped, unprintable, withCaret } from "../lint/report/excerpt.js";
import { type Finding, findIn } from "../lint/report/findings.js";
import { forEachInput } from "./input.js";
import type { Context, ExitCode, Paint } from "./terminal.js";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function describe(finding: Finding, paint: Paint): string {
  const { file, line, entry, title, count, severity, header, message, code, reference, excerpt } = finding;
  const place = paint("name", line === undefined ? `${escaped(file)}:` : `${escaped(file)}:${line}:`);
  const times = count > 1 ? `${count} times, first in` : "in";
  return [
    `${place} ${paint(severity, severity)}: ${header ? `${header}: ` : ""}${message} ${paint("faint", `[${code}, ${reference}]`)}`,
    entry !== undefined && paint("faint", `  ${times} entry ${entry}: ${title}`),
    excerpt && withCaret(excerpt, paint(severity, "^"), "  "),
  ]
    .filter(Boolean)
    .join("\n");
}

/** JSON in which nothing can steer a terminal. `stringify` alone escapes only the first 32 control characters. */
function safeJson(value: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, 2).replace(unprintable, (each) =>
    each === "\n" ? each : each.replace(/./gs, escapeUnit),
  );
}

/** `fieldline lint`: checks every message in the files. */
export async function lint(files: readonly string[], context: Context): Promise<ExitCode> {
  const { options, print, paint } = context;
  const issues: Finding[] = [];
  const totals = { messages: 0, error: 0, warning: 0, info: 0 };
  const unusable = await forEachInput(files, context, (heads, file) => {
    const { messages, findings } = findIn(heads, file, options.get("--ignore"));
    totals.messages += messages;
    for (const finding of findings) {
      totals[finding.severity] += finding.count;
      if (options.has("--json")) issues.push(finding);
      else print(`${describe(finding, paint)}\n`);
    }
  });
  const { messages, error: errors, warning: warnings, info: infos } = totals;
  if (options.has("--json")) print(safeJson({ messages, errors, warnings, infos, issues, unusable }));
  else if (messages > 0)
    print(
      `${counted(messages, "message")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}${infos ? `, ${infos} info` : ""}`,
    );
  return unusable.length > 0 ? 2 : errors > 0 ? 1 : 0;
}

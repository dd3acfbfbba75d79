import { unprintable } from "../lint/report/excerpt.js";
import { type Finding, findIn } from "../lint/report/findings.js";
import { describeTotals } from "../lint/report/phrases.js";
import { hostFilter } from "./host-filter.js";
import { ignoreList } from "./ignore-list.js";
import { forEachInput } from "./input.js";
import { describeFindings } from "./report.js";
import type { Context, ExitCode } from "./terminal.js";

/** JSON in which nothing can steer a terminal. `stringify` alone escapes only the first 32 control characters. */
function safeJson(value: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, 2).replace(unprintable, (each) =>
    each === "\n" ? each : each.replace(/./gs, escapeUnit),
  );
}

function failsOnWarnings({ options }: Context): boolean {
  const levels = options.get("--fail-on") ?? [];
  if (levels.some((level) => level !== "error" && level !== "warning"))
    throw new Error("--fail-on takes error or warning");
  return levels.includes("warning");
}

/** `fieldline lint`: checks every message in the files. */
export async function lint(files: readonly string[], context: Context): Promise<ExitCode> {
  const { options, print, paint, complain } = context;
  const countsWarnings = failsOnWarnings(context);
  const hosts = hostFilter(options.get("--host") ?? []);
  const ignored = ignoreList(options.get("--ignore") ?? []);
  const wanted = {
    ignore: ignored.words,
    picksHost: hosts.picks,
    security: options.has("--security"),
    tolerant: options.has("--tolerant"),
  };
  const issues: Finding[] = [];
  const totals = { messages: 0, error: 0, warning: 0, info: 0 };
  const unusable = await forEachInput(files, context, (heads, file) => {
    const { messages, findings } = findIn(ignored.watching(heads), file, wanted);
    totals.messages += messages;
    for (const { severity, count } of findings) totals[severity] += count;
    if (options.has("--json")) for (const finding of findings) issues.push(finding);
    else for (const paragraph of describeFindings(findings, paint)) print(`${paragraph}\n`);
  });
  const { messages, error: errors, warning: warnings, info: infos } = totals;
  if (options.has("--json")) print(safeJson({ messages, errors, warnings, infos, issues, unusable }));
  else if (messages > 0) print(describeTotals(totals));
  const missedHosts = hosts.complaints();
  for (const complaint of [...missedHosts, ...ignored.complaints()]) complain(complaint);
  if (unusable.length > 0 || missedHosts.length > 0) return 2;
  return errors > 0 || (countsWarnings && warnings > 0) ? 1 : 0;
}

// Findings as the page lists them.
import type { Line, WrittenHead } from "../../../../src/lint/reading/head.js";
import type { InputHead } from "../../../../src/lint/reading/input.js";
import { escaped, excerpt } from "../../../../src/lint/report/excerpt.js";
import { type Finding, type FindOptions, findIn } from "../../../../src/lint/report/findings.js";
import { outline } from "../../../../src/lint/report/outline.js";
import { describeTotals, extentOf, firstEntry } from "../../../../src/lint/report/phrases.js";
import type { Remark, Switches } from "../shapes.js";

/** Strict is `fieldline lint` as it is, and otherwise it is `--tolerant`. */
export function lintOptions({ strict, security }: Switches): FindOptions {
  return { security, tolerant: !strict };
}

/** A finding, and the place in a head's line that it is about. */
export interface Located {
  readonly finding: Finding;
  readonly head: WrittenHead;
  readonly line: Line;
  readonly offset: number;
}

/** Each finding of some heads on its own, also where they are an archive's. */
export function locateFindings(heads: readonly InputHead[], switches: Switches): Located[] {
  // A finding keeps only the position that its head gives, so the position's line here is an index into `places`.
  const places: Omit<Located, "finding">[] = [];
  const traced = heads.map((head): WrittenHead => {
    const byNumber = new Map(head.lines.map((line) => [line.number, line]));
    const { entry: _, ...written } = head;
    return {
      ...written,
      positionOf: (number, offset) => {
        const line = byNumber.get(number) ?? { number, text: "" };
        return { line: places.push({ head, line, offset }) - 1, column: 1 };
      },
    };
  });
  return findIn(traced, "", lintOptions(switches)).findings.flatMap((finding) => {
    const place = places[finding.line ?? -1];
    return place ? { ...place, finding } : [];
  });
}

/** What a finding says, safe to show. */
export function remarkOf({ severity, header, message, fix, code, reference, in: kind }: Finding): Remark {
  return {
    severity,
    header: header && excerpt(header).text,
    message: escaped(message),
    fix: fix && escaped(fix),
    source: `${code}, ${reference}`,
    key: [kind, code, header?.toLowerCase(), message, fix].join("\n"),
  };
}

/** A finding that stands for its kind, under the heading of its group. */
export interface Listed {
  readonly finding: Finding;
  readonly group: string;
  readonly extent: string;
  readonly hosts: readonly string[];
}

/** The findings in the command's order: what does harm by host, what is harmless, and the infos. */
export function listFindings(findings: readonly Finding[]): Listed[] {
  const { sections, folds } = outline(findings);
  const harmful = sections.flatMap(({ host = "", findings: own }) =>
    own.map((finding) => {
      const extent = finding.entry === undefined ? "" : firstEntry(finding.count, finding.entry);
      return { finding, group: host, extent, hosts: [host] };
    }),
  );
  const folded = folds.map((fold) => {
    const group = fold.first.severity === "info" ? "Good to know" : "Harmless to recipients";
    return { finding: fold.first, group, extent: extentOf(fold), hosts: fold.hosts };
  });
  return [...harmful, ...folded];
}

/** The command's last line. */
export function summaryOf(messages: number, findings: readonly Finding[]): string {
  const totals = { messages, error: 0, warning: 0, info: 0 };
  for (const { severity, count } of findings) totals[severity] += count;
  return describeTotals(totals);
}

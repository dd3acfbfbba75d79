// A HAR archive, or a text too long to edit: it is listed by entries, and one entry at a time is shown.
import type { InputHead } from "../../../../src/lint/reading/input.js";
import { excerpt, excerptParts } from "../../../../src/lint/report/excerpt.js";
import { findIn } from "../../../../src/lint/report/findings.js";
import { shownTexts } from "../../../../src/lint/report/lines.js";
import { pageOf } from "../limits.js";
import type { EntryRow, FindingRow, Progress, Switches } from "../shapes.js";
import {
  type Listed,
  type Located,
  lintOptions,
  listFindings,
  locateFindings,
  remarkOf,
  summaryOf,
} from "./findings.js";
import { listedLayout } from "./layout.js";
import { type OpenSheet, openSheet } from "./sheet.js";
import type { Checked } from "./text.js";

/** The heads by entry. In a text, a request and the responses up to its final one make an entry. */
function byEntry(heads: readonly InputHead[]): Map<number, InputHead[]> {
  const entries = new Map<number, InputHead[]>();
  let isAwaited = false;
  for (const head of heads) {
    const entry = head.entry ?? entries.size + (isAwaited && head.kind !== "request" ? 0 : 1);
    if (!entries.get(entry)?.push({ ...head, entry })) entries.set(entry, [{ ...head, entry }]);
    isAwaited = head.kind === "request" || (isAwaited && (head.head.status ?? 200) < 200);
  }
  return entries;
}

function titleOf(heads: readonly InputHead[], switches: Switches): string {
  const firstLines = heads.map((head) => shownTexts({ ...head, lines: head.lines.slice(0, 1) }, switches)[0] ?? "");
  const [request, response] = heads;
  const status = request?.kind === "request" ? response?.head.status : undefined;
  return [status, excerpt(firstLines[0] ?? "").text].filter(Boolean).join(" ");
}

function* counting(
  entries: Iterable<InputHead[]>,
  total: number,
  tell: (progress: Progress) => void,
): Iterable<InputHead> {
  let done = 0;
  for (const heads of entries) {
    tell({ done, total });
    yield* heads;
    done += heads.length;
  }
}

/** Checks every head, and tells how far it has come. */
export function checkArchive(
  heads: readonly InputHead[],
  switches: Switches,
  tell: (progress: Progress) => void,
): Checked {
  const entries = byEntry(heads);
  const { messages, findings } = findIn(counting(entries.values(), heads.length, tell), "", lintOptions(switches));
  const listed = listFindings(findings);
  let titles: EntryRow[] | undefined;
  let opened: OpenSheet | undefined;

  const locatedByEntry = new Map<number, Located[]>();
  const locatedIn = (entry: number): Located[] => {
    const located = locatedByEntry.get(entry) ?? locateFindings(entries.get(entry) ?? [], switches);
    locatedByEntry.set(entry, located);
    return located;
  };
  const rowOf = ({ finding, group, extent }: Listed): FindingRow => {
    const { entry = 0 } = finding;
    const own = entries.get(entry) ?? [];
    const remark = remarkOf(finding);
    const row = { ...remark, group, where: extent, entry, title: titleOf(own, switches) };
    const located = finding.excerpt && locatedIn(entry).find((each) => remarkOf(each.finding).key === remark.key);
    if (!located?.line.field) return row;
    const shown = shownTexts(located.head, switches)[located.head.lines.indexOf(located.line)] ?? "";
    return { ...row, excerpt: excerptParts(shown, located.offset) };
  };
  const holds = (filter: string, texts: readonly (string | undefined)[]): boolean =>
    texts.some((text) => text?.toLowerCase().includes(filter.trim().toLowerCase()));

  return {
    report: { summary: summaryOf(messages, findings), isUsable: true },
    findings: (filter, start) => {
      const wanted = listed.filter(({ finding, hosts }) =>
        holds(filter, [...hosts, finding.header, finding.code, finding.severity]),
      );
      const page = pageOf(wanted, start);
      return { ...page, rows: page.rows.map(rowOf) };
    },
    entries: (filter, start) => {
      titles ??= Array.from(entries, ([entry, own]) => ({ entry, title: titleOf(own, switches) }));
      return pageOf(
        titles.filter(({ title }) => holds(filter, [title])),
        start,
      );
    },
    open: (entry) => {
      const own = entries.get(entry) ?? entries.values().next().value ?? [];
      opened = openSheet(listedLayout(own, switches), own, locateFindings(own, switches), switches);
      // The listing's own text is masked, so the editor has nothing left to hide.
      return { ...opened.sheet, secrets: { certain: [], possible: [] }, entry: own[0]?.entry ?? entry };
    },
    explain: (index) => opened?.explain(index),
  };
}

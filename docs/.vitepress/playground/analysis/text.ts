// A text that is edited in the page.
import type { InputHead } from "../../../../src/lint/reading/input.js";
import { pageOf } from "../limits.js";
import type { FindingRow, Questions, Report, Switches } from "../shapes.js";
import { listFindings, locateFindings, remarkOf, summaryOf } from "./findings.js";
import { pastedLayout } from "./layout.js";
import { secretsIn } from "./secrets.js";
import { openSheet, rangeOf } from "./sheet.js";

/** An input that has been checked, and the answers to the questions about it. */
export interface Checked extends Partial<Omit<Questions, "read">> {
  readonly report: Report;
}

/** Checks the heads of a text. Without any, the sheet still tells where the text may hold secrets. */
export function checkText(text: string, heads: readonly InputHead[], switches: Switches): Checked {
  const layout = pastedLayout(text);
  const found = locateFindings(heads, switches);
  const places = new Map(found.map((located) => [located.finding, located]));
  const findings = [...places.keys()];
  const rows = listFindings(findings).map(({ finding, group, extent }): FindingRow => {
    const located = places.get(finding);
    const range = located && rangeOf(located, layout);
    const line = located?.head.positionOf?.(located.line.number, located.offset).line;
    const where = [line && `line ${line}`, extent].filter(Boolean).join("; ");
    return { ...remarkOf(finding), group, where, ...(range && { range }) };
  });
  const { sheet, explain } = openSheet(layout, heads, found, switches);
  return {
    report: {
      sheet: { ...sheet, secrets: secretsIn(layout, heads) },
      summary: summaryOf(heads.length, findings),
      isUsable: true,
    },
    findings: (_, start) => pageOf(rows, start),
    explain,
  };
}

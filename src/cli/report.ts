// Findings as text.
import { escaped, withCaret } from "../lint/report/excerpt.js";
import type { Finding } from "../lint/report/findings.js";
import { type Fold, outline, type Section } from "../lint/report/outline.js";
import { extentOf, firstEntry } from "../lint/report/phrases.js";
import type { Paint } from "./terminal.js";

function headline({ file, line, severity, header, message, code, reference }: Finding, paint: Paint): string {
  const place = paint("name", line === undefined ? `${escaped(file)}:` : `${escaped(file)}:${line}:`);
  const source = paint("faint", `[${code}, ${reference}]`);
  return `${place} ${paint(severity, severity)}: ${header ? `${header}: ` : ""}${escaped(message)} ${source}`;
}

function describeFinding(finding: Finding, paint: Paint): string {
  const { entry, title, count, severity, excerpt, fix } = finding;
  return [
    headline(finding, paint),
    entry !== undefined && paint("faint", `  ${firstEntry(count, entry)}: ${title}`),
    excerpt && withCaret(excerpt, paint(severity, "^"), "  "),
    fix && `  ${paint("name", "fix:")} ${escaped(fix)}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function describeSection({ host, findings }: Section, paint: Paint): string[] {
  const heading = host === undefined ? [] : [paint("name", `== ${host} ==`)];
  return [...heading, ...findings.map((finding) => describeFinding(finding, paint))];
}

function describeFold(fold: Fold, paint: Paint): string {
  const { first } = fold;
  const extent = extentOf(fold);
  return [
    headline(first, paint),
    extent && paint("faint", `(${extent})`),
    first.fix && `${paint("name", "fix:")} ${escaped(first.fix)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The findings of one input, as paragraphs: what does harm in full, and then a line for each other kind. */
export function describeFindings(findings: readonly Finding[], paint: Paint): string[] {
  const { sections, folds } = outline(findings);
  const linesWhere = (isWanted: (first: Finding) => boolean): string =>
    folds
      .filter(({ first }) => isWanted(first))
      .map((fold) => describeFold(fold, paint))
      .join("\n");
  const harmless = linesWhere(({ severity }) => severity !== "info");
  const hasErrors = folds.some(({ first }) => first.severity === "error");
  const heading = hasErrors ? "Harmless to recipients; --tolerant makes these warnings:" : "Harmless to recipients:";
  return [
    ...sections.flatMap((section) => describeSection(section, paint)),
    harmless && `${paint("name", heading)}\n${harmless}`,
    linesWhere(({ severity }) => severity === "info"),
  ].filter(Boolean);
}

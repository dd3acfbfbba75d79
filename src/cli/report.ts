// Findings as text.
import { escaped, withCaret } from "../lint/report/excerpt.js";
import type { Finding } from "../lint/report/findings.js";
import { type Fold, outline, type Section } from "../lint/report/outline.js";
import type { Paint } from "./terminal.js";

const maxHosts = 3;

/** A number and its noun, such as "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some hosts, and how many more there are. */
export function someHosts(hosts: readonly string[]): string {
  const more = hosts.length - maxHosts;
  return hosts.slice(0, maxHosts).join(", ") + (more > 0 ? ` and ${counted(more, "more host")}` : "");
}

function headline({ file, line, severity, header, message, code, reference }: Finding, paint: Paint): string {
  const place = paint("name", line === undefined ? `${escaped(file)}:` : `${escaped(file)}:${line}:`);
  const source = paint("faint", `[${code}, ${reference}]`);
  return `${place} ${paint(severity, severity)}: ${header ? `${header}: ` : ""}${escaped(message)} ${source}`;
}

function firstEntry(count: number, entry: number): string {
  return `${count > 1 ? `${count} times, first in` : "in"} entry ${entry}`;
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

function describeFold({ first, count, hosts, isUniform }: Fold, paint: Paint): string {
  const { entry, fix } = first;
  const facts = [
    entry !== undefined && firstEntry(isUniform ? count : 1, entry),
    entry === undefined && isUniform && count > 1 && `${count} times`,
    !isUniform && `${count - 1} more of this kind`,
    hosts.length > 0 && `on ${someHosts(hosts)}`,
  ].filter(Boolean);
  return [
    headline(first, paint),
    facts.length > 0 && paint("faint", `(${facts.join("; ")})`),
    fix && `${paint("name", "fix:")} ${escaped(fix)}`,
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

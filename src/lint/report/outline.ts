// The order in which a person reads findings: what does harm by host and severity, and then one of each other kind.
import type { Finding } from "./findings.js";

/** The findings that do harm on one host of an archive, or in a text. */
export interface Section {
  readonly host: string | undefined;
  readonly findings: readonly Finding[];
}

/** Harmless findings, or infos, of one kind. */
export interface Fold {
  readonly first: Finding;
  readonly count: number;
  readonly hosts: readonly string[];
  /** Whether the others say what the first does. */
  readonly isUniform: boolean;
}

type Group = [Finding, ...Finding[]];

const ranks = { error: 0, warning: 1, info: 2 };

/** The most lines that the infos of one code take. A chain of redirects keeps its own, and an archive's are summed up. */
const maxInfos = 3;

function groupBy(findings: readonly Finding[], keyOf: (finding: Finding) => string | undefined): Group[] {
  const groups = new Map<string | undefined, Group>();
  for (const finding of findings) {
    if (!groups.get(keyOf(finding))?.push(finding)) groups.set(keyOf(finding), [finding]);
  }
  return [...groups.values()];
}

const kindOf = ({ severity, code, header }: Finding): string => `${severity} ${code} ${header?.toLowerCase()}`;

function foldOf(group: Group): Fold {
  const [first] = group;
  return {
    first,
    count: group.reduce((sum, { count }) => sum + count, 0),
    hosts: [...new Set(group.flatMap(({ host }) => host ?? []))],
    isUniform: group.every(({ message }) => message === first.message),
  };
}

function groupInfos(infos: readonly Finding[]): Group[] {
  return groupBy(infos, ({ code }) => code).flatMap((group) => {
    const alike = groupBy(group, (finding) => `${kindOf(finding)} ${finding.message}`);
    return alike.length > maxInfos ? [group] : alike;
  });
}

/** Puts the findings of one input in order. Hosts with errors come first, and errors before warnings. */
export function outline(findings: readonly Finding[]): { sections: Section[]; folds: Fold[] } {
  const ranked = [...findings].sort((a, b) => ranks[a.severity] - ranks[b.severity]);
  const faults = ranked.filter(({ severity }) => severity !== "info");
  const infos = ranked.filter(({ severity }) => severity === "info");
  const harmful = faults.filter(({ harmless }) => !harmless);
  const harmless = faults.filter(({ harmless }) => harmless);
  return {
    sections: groupBy(harmful, ({ host }) => host).map((group) => ({ host: group[0].host, findings: group })),
    folds: [...groupBy(harmless, kindOf), ...groupInfos(infos)].map(foldOf),
  };
}

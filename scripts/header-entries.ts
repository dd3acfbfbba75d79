// What is known of each shipped header, gathered for docs/header-reference.md and for the site.
import { fileURLToPath } from "node:url";
import type { Fault } from "../grammar/combinators/rule.js";
import { repeatedHeader, straySpace } from "../grammar/departures.js";
import { toAbnf } from "../grammar/engine/print.js";
import { departuresOf } from "../grammar/engine/walk.js";
import type { Header } from "../src/headers/header.js";
import * as shipped from "../src/headers/shipped.js";
import { keyOf } from "../src/headers/view/keys.js";
import { linkTo } from "./specifications.js";
import { type Description, typePrinter } from "./type-printer.js";

/** A header, with all that a reference says of it. */
export interface HeaderEntry extends Description {
  readonly header: Header;
  /** The name of its export. */
  readonly exported: string;
  /** Its key in `readHeaders` and `writeHeaders`. */
  readonly key: string;
  /** Its specification and its other facts, each as a few words of Markdown. */
  readonly facts: readonly string[];
  /** Its ABNF, rule by rule. The header's own is the first. */
  readonly definitions: readonly string[];
  readonly departures: readonly Fault[];
}

const malformedRules = {
  refuse: "refused if malformed",
  ignore: "ignored if malformed",
  "ignore-on-safe-methods": "ignored on safe methods if malformed",
  "always-ignore": "always ignored if malformed",
};

const lineRules = {
  single: "one value",
  unique: "one value, never repeated",
  list: "lines combine",
  separate: "a value for each line",
};

function factsOf({ reference, direction, lines, ifMalformed, deprecated }: Header): string[] {
  return [
    linkTo(reference),
    direction,
    lineRules[lines],
    ifMalformed && malformedRules[ifMalformed],
    deprecated && "deprecated",
  ].flatMap((fact) => fact || []);
}

/** Every shipped header, in the order of their names. It takes some seconds, since it runs the type checker. */
export function headerEntries(): HeaderEntry[] {
  const describe = typePrinter(fileURLToPath(new URL("../src/headers/shipped.ts", import.meta.url)));
  return Object.entries<Header>(shipped)
    .sort(([, a], [, b]) => a.name.localeCompare(b.name, "en"))
    .map(([exported, header]) => ({
      ...describe(exported),
      header,
      exported,
      key: keyOf(header),
      facts: factsOf(header),
      definitions: toAbnf(header.rule).split(/\n(?! )/),
      departures: departuresOf(header.rule),
    }));
}

/** The departures of these headers' rules, and the two that belong to no rule. */
export function allDepartures(entries: readonly HeaderEntry[]): Fault[] {
  return [straySpace, repeatedHeader, ...entries.flatMap(({ departures }) => departures)];
}

/** A Markdown table of departures, with a row for each code. */
export function departureTable(departures: readonly Fault[]): string {
  const expectations = new Map<string, Set<string>>();
  for (const { code, expected } of departures) {
    expectations.set(code, (expectations.get(code) ?? new Set()).add(expected.replace(/[*_|]/g, "\\$&")));
  }
  return [
    "| Code | What strict mode expects |\n|---|---|",
    ...[...expectations].sort().map(([code, all]) => `| \`${code}\` | ${[...all].join("<br>")} |`),
  ].join("\n");
}

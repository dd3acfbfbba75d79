// Makes docs/header-reference.md from the shipped headers.

import { keepCurrent } from "./current.js";
import { allDepartures, departureTable, type HeaderEntry, headerEntries } from "./header-entries.js";

const entries = headerEntries();

// A definition that many headers have is printed once, at the end. One name can stand for several, so only the
// commonest of a name moves there.
const uses = new Map<string, number>();
for (const { definitions } of entries)
  for (const each of definitions.slice(1)) uses.set(each, (uses.get(each) ?? 0) + 1);
const byName = new Map([...uses].sort((a, b) => a[1] - b[1]).map(([text]) => [text.split(" ")[0], text]));
const common = [...byName.values()]
  .filter((text) => (uses.get(text) ?? 0) > 2)
  .sort((a, b) => a.localeCompare(b, "en"));

function section({ header, exported, key, facts, summary, type, definitions, departures }: HeaderEntry): string {
  const codes = new Set(departures.map(({ code }) => `\`${code}\``));
  const abnf = definitions.filter((text, index) => index === 0 || !common.includes(text));
  return [
    `## ${header.name}`,
    [`\`${exported}\``, `key \`${key}\``, ...facts].join(" · "),
    summary,
    `Value: \`${type}\``,
    `\`\`\`abnf\n${abnf.join("\n")}\n\`\`\``,
    ...(codes.size > 0 ? [`Tolerates: ${[...codes].sort().join(", ")}.`] : []),
  ].join("\n\n");
}

const page = [
  "# Header reference",
  `Every shipped header. This page is made from the code by \`npm run reference\`.`,
  `The ABNF is what strict mode reads, less the conditions that ABNF cannot say, such as that a date must exist. A
Structured Field shows its members as a sender writes them. Rules that many headers use stand under [Common rules](#common-rules), and the codes of tolerances
under [Departures](#departures). The default mode also passes over space around any value, and reads identical repeats
once where it says "one value".`,
  ...entries.map(section),
  "## Common rules",
  `\`\`\`abnf\n${common.join("\n")}\n\`\`\``,
  "## Departures",
  departureTable(allDepartures(entries)),
];
keepCurrent("docs/header-reference.md", `${page.join("\n\n")}\n`, "reference");

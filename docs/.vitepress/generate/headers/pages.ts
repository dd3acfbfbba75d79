// A page for each header, their index, and the table of departures.
import type { DefaultTheme } from "vitepress";
import { allDepartures, departureTable, type HeaderEntry } from "../../../../scripts/header-entries.js";
import { headerRoute } from "../../routes.js";
import { fenced, nameList, type Page, page } from "../page.js";
import { bySubject } from "../subjects.js";
import { documentedUse, printed, typicalTexts } from "./examples.js";
import { diagramId, railroadOf } from "./railroad.js";
import { type Definition, definitionsIn, inReadingOrder } from "./syntax.js";

/** A type on one line where it fits, and otherwise with a line for each member. */
function laidOut(type: string, indent = ""): string {
  const open = type.indexOf("{ ");
  if (open < 0 || indent.length + type.length <= 64) return type;
  const members: string[] = [];
  let start = open + 2;
  let at = start;
  for (let depth = 1; depth > 0 && at < type.length; at++) {
    if (type[at] === "{") depth++;
    if (type[at] === "}") depth--;
    if (depth === 0 || (depth === 1 && type[at] === ";")) {
      members.push(type.slice(start, at).trim());
      start = at + 1;
    }
  }
  const lines = members.map((member) => `${indent}  ${laidOut(member, `${indent}  `)};\n`);
  return `${type.slice(0, open)}{\n${lines.join("")}${indent}}${laidOut(type.slice(at), indent)}`;
}

/** The SVG goes in as one string, since Vue would take minutes to compile all diagrams as templates. */
function figure({ name, syntax }: Definition): string {
  const svg = JSON.stringify(railroadOf(syntax)).replaceAll("&", "&amp;").replaceAll("'", "&#39;");
  const inert = svg.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return `<figure class="railroad" id="${diagramId(name)}"><figcaption>${name}</figcaption><div tabindex="0" role="group" aria-label="Diagram of ${name}" v-html='${inert}'></div></figure>`;
}

function typicalValues(entry: HeaderEntry): string[] {
  const { header, exported } = entry;
  const pairs = typicalTexts(entry).map((text) =>
    [
      '<div class="typical">',
      fenced("http", `${header.name}: ${text}`),
      fenced("js", printed(header.parse(text))),
      "</div>",
    ].join("\n\n"),
  );
  return pairs.length > 0 ? [`These are typical lines, each with what \`${exported}.parse\` gives.`, ...pairs] : [];
}

function tolerances({ departures }: HeaderEntry): string[] {
  const everyHeader = "[those that any header can have](/header/departures.md)";
  if (departures.length === 0) return [`This header has no named departures besides ${everyHeader}.`];
  return [
    `The default mode reads these departures, besides ${everyHeader}. \`check\` reports them, and strict mode refuses them.`,
    departureTable(departures),
  ];
}

async function headerPage(entry: HeaderEntry, apiRoute: string): Promise<Page> {
  const { header, exported, key, facts, summary, type } = entry;
  const abnf = entry.definitions.join("\n");
  const use = await documentedUse(entry);
  const typical = typicalValues(entry);
  if (!use.includes("// =>") && typical.length === 0) {
    throw new Error(`${exported} needs an @example that can run, or typical texts in the file of its rule`);
  }
  const blocks = [
    `# ${header.name}`,
    summary,
    '<div class="facts">',
    [...facts, `export [\`${exported}\`](${apiRoute})`, `key \`${key}\``].map((fact) => `- ${fact}`).join("\n"),
    "</div>",
    "## Examples",
    fenced("ts", use),
    ...typical,
    "## Value",
    fenced("ts", `type ${exported} = ${laidOut(type.replaceAll("[key]", "[key: string]"))};`),
    "## Syntax",
    "These [diagrams](/header/index.md#reading-the-diagrams) show what strict mode reads.",
    ...inReadingOrder(definitionsIn(abnf)).map(figure),
    "## ABNF",
    fenced("abnf", abnf),
    "## Tolerated departures",
    ...tolerances(entry),
  ];
  return page(`${headerRoute(header.name)}.md`, blocks, { pageClass: "header-page", search: "introduction" });
}

function indexPage(entries: readonly HeaderEntry[]): Page {
  const subjects = bySubject(entries).flatMap((subject) => [
    `## ${subject.title}`,
    ...nameList(subject.entries.map(({ header }) => [header.name, `${headerRoute(header.name)}.md`])),
  ]);
  const blocks = [
    "# Header reference",
    `Each of the ${entries.length} headers has a page with examples, its typed value, its syntax and the departures that the default mode tolerates. [Headers](/headers.md) explains how to read and write them.`,
    ...subjects,
    "## Reading the diagrams",
    "Follow a line from left to right. Each way through a diagram is a text that the rule matches.",
    [
      "| In a diagram | Meaning |\n|---|---|",
      "| A square box | Another rule. The box links to its diagram. |",
      '| `"GMT"` in a round box | This text. |',
      '| `"Secure"i` in a round box | This text, in any case. |',
      "| `A-Z 0-9` in a round box | One of these characters. `%x80-FF` gives their codes in hexadecimal. |",
      "| A line that runs back | A repetition, with any separator or count on the way back. |",
    ].join("\n"),
    "The diagrams and the ABNF leave out conditions that ABNF cannot express, such as that a date must exist. A Structured Field shows its members as a sender writes them.",
  ];
  return page("/header/index.md", blocks, { search: "introduction" });
}

function departuresPage(entries: readonly HeaderEntry[]): Page {
  return page("/header/departures.md", [
    "# Departures",
    "A departure is a way in which real peers break a header's grammar. The default mode reads it, `check` reports it by its code, and strict mode refuses it.",
    'In every header, the default mode passes over space around the value (`stray-space`). Where a page says "one value", it also reads identical repeats once (`repeated-header`).',
    departureTable(allDepartures(entries)),
  ]);
}

/** The pages under /header/. `apiRouteOf` gives the place of an export in the API reference. */
export async function headerPages(
  entries: readonly HeaderEntry[],
  apiRouteOf: (exported: string) => string,
): Promise<Page[]> {
  const pages = await Promise.all(entries.map((entry) => headerPage(entry, apiRouteOf(entry.exported))));
  return [indexPage(entries), departuresPage(entries), ...pages];
}

/** The sidebar of those pages. */
export function headerSidebar(entries: readonly HeaderEntry[]): DefaultTheme.SidebarItem[] {
  return [
    { text: "All headers", link: "/header/" },
    { text: "Departures", link: "/header/departures" },
    ...bySubject(entries).map((subject) => ({
      text: subject.title,
      collapsed: true,
      items: subject.entries.map(({ header }) => ({ text: header.name, link: headerRoute(header.name) })),
    })),
  ];
}

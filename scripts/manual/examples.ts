import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A TypeScript block of the manual. */
export interface Example {
  /** Such as "docs/headers.md". */
  readonly page: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** Whether it is run as well as compiled. */
  readonly runs: boolean;
}

/** The labels of blocks that are no examples. Any other label is an error, so that a slip cannot hide an example. */
const otherLabels = ["abnf", "console", "diff", "html", "http", "json", "nginx", "sh", "text", "xml", "yaml"];
const exampleLabel = /^(?:ts|typescript)( no-run)?$/;

/** A fence of either kind and any length, which may stand in a list or a quotation. */
const openingFence = /^([\s>]*(?:(?:[-*+]|\d+\.) +)?)(`{3,}(?!.*`)|~{3,})(.*)$/;

/** The examples in a page of Markdown. It throws for a block that it cannot place. */
export function examplesIn(page: string, text: string): Example[] {
  const lines = text.split(/\r?\n/);
  const examples: Example[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [, margin = "", fence, rest = ""] = openingFence.exec(lines[at] ?? "") ?? [];
    if (!fence) continue;
    const line = at + 1;
    const following = lines.slice(line).map((each) => each.slice(margin.length));
    const length = following.findIndex((each) => each.trimEnd() === fence);
    if (length < 0) throw new Error(`${page}:${line}: the block is never closed`);

    const label = rest.trim();
    const match = exampleLabel.exec(label);
    if (match) examples.push({ page, line, code: following.slice(0, length).join("\n"), runs: !match[1] });
    else if (!otherLabels.includes(label)) {
      throw new Error(`${page}:${line}: "${label}" is not one of the labels ts, ts no-run, ${otherLabels.join(", ")}`);
    }
    at += length + 1;
  }
  return examples;
}

/** The examples in the README and the pages of docs/ of a checkout. The folders in docs/ belong to the site. */
export function examplesOfManual(folder: string): Example[] {
  const docs = readdirSync(join(folder, "docs"));
  const pages = ["README.md", ...docs.filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
  const examples = pages.flatMap((page) => examplesIn(page, readFileSync(join(folder, page), "utf8")));
  if (!examples.some(({ runs }) => runs)) throw new Error(`The manual in ${folder} has no example that runs`);
  return examples;
}

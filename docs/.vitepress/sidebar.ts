// The manual's pages, grouped by task. To add a page, add its name to a group.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { docs } from "./paths.js";

const groups: Readonly<Record<string, readonly string[]>> = {
  "Get started": ["headers", "recipes", "migrating"],
  "Read and write headers": ["semantics", "cookies", "rate-limits", "structured-fields", "adding-a-header", "grammar"],
  "Build a server": ["middleware", "server", "proxies-and-origins"],
  "Call an API": ["handlers", "credentials", "cache", "typed-client", "hypermedia-client"],
  "Work with links": ["links", "uri-templates", "hal"],
  "Find mistakes": ["playground", "command-line", "lint-inputs", "validation", "mistakes"],
  "Test with fuzzing": ["fuzzing", "fuzzing-a-server"],
  "About fieldline": ["conformance", "benchmarks", "architecture"],
};

/** The page that is for readers of the repository. The site has a page for each header in its place. */
export const repositoryOnly = "header-reference.md";

function itemOf(folder: string, name: string): DefaultTheme.SidebarItem {
  const [, title] = /^(?:#|title:) (.+)$/m.exec(readFileSync(join(folder, `${name}.md`), "utf8")) ?? [];
  if (!title) throw new Error(`docs/${name}.md has no title`);
  return { text: title.replaceAll("`", ""), link: `/${name}` };
}

/** The sidebar of the manual, with each page under its own title. It throws if a page is in no group. */
export function manualSidebar(folder: string = docs): DefaultTheme.SidebarItem[] {
  const names = readdirSync(folder)
    .filter((file) => file.endsWith(".md") && file !== repositoryOnly)
    .map((file) => file.slice(0, -".md".length));
  const unlisted = names.find((name) => !Object.values(groups).flat().includes(name));
  if (unlisted) throw new Error(`docs/${unlisted}.md is not in the sidebar. Add it to docs/.vitepress/sidebar.ts.`);
  return Object.entries(groups).map(([text, listed]) => ({
    text,
    items: listed.filter((name) => names.includes(name)).map((name) => itemOf(folder, name)),
  }));
}

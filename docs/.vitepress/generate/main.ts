// Writes the pages that the site has besides those of docs/, and the menus that lead to them.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { headerEntries } from "../../../scripts/header-entries.js";
import { generated, generatedMenus } from "../paths.js";
import { apiReference } from "./api/pages.js";
import { headerPages, headerSidebar } from "./headers/pages.js";
import { repositoryPages } from "./repository-pages.js";

rmSync(generated, { recursive: true, force: true });

const entries = headerEntries();
const api = await apiReference(entries);
const pages = [...repositoryPages(), ...api.pages, ...(await headerPages(entries, api.routeOf))];
for (const { path, text } of pages) {
  const file = join(generated, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const sidebars = { "/header/": headerSidebar(entries), "/api/": api.sidebar };
const nav = pages.some(({ path }) => path === "/changelog.md") ? [{ text: "Changelog", link: "/changelog" }] : [];
writeFileSync(generatedMenus, JSON.stringify({ sidebars, nav }));
console.log(`Wrote ${pages.length} pages to docs/generated`);

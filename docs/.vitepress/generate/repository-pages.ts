// The pages that show files from outside the manual: the README, the changelog, and the source that pages link to.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { docs, repository } from "../paths.js";
import { isRelative, isSource, resolveLink, sourceRoute } from "../routes.js";
import { fenced, type Page, page } from "./page.js";

const read = (file: string): string => readFileSync(join(repository, file), "utf8");

/** The README, with a banner in place of its title. */
function homePage(): Page {
  const { name, description } = JSON.parse(read("package.json"));
  const actions = [
    { theme: "brand", text: "Read the manual", link: "/headers" },
    { theme: "alt", text: "Try the playground", link: "/playground" },
    { theme: "alt", text: "Look up a header", link: "/header/" },
  ];
  return page("/index.md", ["<!--@include: ../../README.md{2,}-->"], {
    origin: "README.md",
    layout: "home",
    hero: { name, tagline: description, actions },
  });
}

function changelogPages(): Page[] {
  if (!existsSync(join(repository, "CHANGELOG.md"))) return [];
  return [page("/changelog.md", ["<!--@include: ../../CHANGELOG.md-->"], { origin: "CHANGELOG.md" })];
}

/** A file's content, for a page whose links start at `origin`. */
function listing(file: string, origin: string): string {
  const language = extname(file).slice(1);
  if (["png", "svg"].includes(language)) return `![${file}](${posix.relative(posix.dirname(origin), file)})`;
  return fenced(language || "text", read(file));
}

/** A file, or each file of a folder. */
function sourcePage(path: string): Page {
  const sectionsOf = (folder: string): string[] =>
    readdirSync(join(repository, folder), { withFileTypes: true }).flatMap((entry) => {
      const file = posix.join(folder, entry.name);
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sectionsOf(file);
      return [`## ${posix.relative(path, file)}`, listing(file, path)];
    });
  const blocks = statSync(join(repository, path)).isDirectory() ? sectionsOf(path) : [listing(path, path)];
  return page(`${sourceRoute(path)}.md`, [`# ${path}`, ...blocks], { origin: path, search: false, next: false });
}

/** The files other than pages that a page links to. A link that leads nowhere is left for the build to report. */
function linkedSources(from: string): string[] {
  const targets = read(from).matchAll(/(?<!!)\[(?:!\[[^\]]*\]\([^)]*\)|[^[\]])*\](?:\(|: +)([^)\s]+)/g);
  return [...targets]
    .flatMap(([, target = ""]) => (isRelative(target) ? resolveLink(from, target).file : []))
    .filter((file) => isSource(file) && !file.startsWith("..") && existsSync(join(repository, file)));
}

/** The home page, the changelog, and the pages under /source/. */
export function repositoryPages(): Page[] {
  const manual = [...readdirSync(repository), ...readdirSync(docs).map((name) => `docs/${name}`)];
  const sources = new Set(manual.filter((file) => !isSource(file)).flatMap(linkedSources));
  return [homePage(), ...changelogPages(), ...[...sources].map(sourcePage)];
}

// Where the files of the repository are on the site. Pages link to files, so that they also work in the repository.
import { posix } from "node:path";

/** The page of a header. */
export const headerRoute = (name: string): string => `/header/${name.toLowerCase()}`;

/** The page that shows a file or a folder of the source. VitePress skips names that start with a dot. */
export const sourceRoute = (file: string): string => `/source/${file.replace(/(^|\/)\./g, "$1")}`;

const ownPages: Readonly<Record<string, string>> = {
  "README.md": "/index.md",
  "CHANGELOG.md": "/changelog.md",
};

/** The sections of docs/header-reference.md that are not about one header. */
const referenceSections: Readonly<Record<string, string>> = {
  "": "/header/index.md",
  "header-reference": "/header/index.md",
  "common-rules": "/header/index.md",
  departures: "/header/departures.md",
};

/** Whether a link's target is a path from the file that holds it. */
export const isRelative = (target: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(target);

/** The file that a relative link leads to, and the anchor in it. Both paths start at the root of the repository. */
export function resolveLink(from: string, target: string): { file: string; anchor: string } {
  const [path = "", anchor = ""] = target.split("#");
  return { file: posix.join(posix.dirname(from), decodeURI(path)).replace(/\/$/, ""), anchor };
}

/** Whether the site shows a file as source text, since it is not a page. */
export const isSource = (file: string): boolean => !Object.hasOwn(ownPages, file) && !/^docs\/[^/]+\.md$/.test(file);

/** What a link in a file of the repository becomes on the site. */
export function siteLink(from: string, target: string): string {
  if (!isRelative(target)) return target;
  const { file, anchor } = resolveLink(from, target);
  if (file === "docs/header-reference.md") return referenceSections[anchor] ?? `${headerRoute(anchor)}.md`;
  if (isSource(file)) return `${sourceRoute(file)}.md`;
  return `${ownPages[file] ?? file.slice("docs".length)}${anchor && `#${anchor}`}`;
}

// Checks the built site as a browser would meet it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { Parser } from "htmlparser2";

/** What a page or a style sheet holds. */
interface References {
  readonly ids: Set<string>;
  /** Where a reader can go. */
  readonly links: string[];
  /** What the browser fetches unasked. */
  readonly resources: string[];
}

/** Stands for wherever the site is served. */
const origin = "https://site.invalid";

function referencesInPage(html: string): References {
  const found: References = { ids: new Set(), links: [], resources: [] };
  const parser = new Parser({
    onopentag(tag, { id, href, src, srcset }) {
      if (id) found.ids.add(id);
      if (href !== undefined) (tag === "a" ? found.links : found.resources).push(href);
      if (src) found.resources.push(src);
      found.resources.push(...(srcset?.match(/(?<=^|,\s)\S*[^\s,]/g) ?? []));
    },
  });
  parser.end(html);
  return found;
}

function referencesInStyles(css: string): References {
  const targets = css.matchAll(/(?:@import\s*|url\(\s*)(?:"([^"]*)"|'([^']*)')|url\(\s*([^)]*)\)/g);
  return { ids: new Set(), links: [], resources: [...targets].map((match) => match.slice(1).join("")) };
}

/**
 * Each link of a built site that leads to no file or to no anchor, and each thing that it would fetch from another
 * origin. `base` is the path that the site is served under, such as "/".
 */
export function linkFaults(folder: string, base: string): string[] {
  const files = new Map<string, References | undefined>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const file = join(folder, name);
    if (!statSync(file).isFile()) continue;
    const read = name.endsWith(".html") ? referencesInPage : name.endsWith(".css") ? referencesInStyles : undefined;
    files.set(base + name.replaceAll(sep, "/"), read?.(readFileSync(file, "utf8")));
  }

  function faultOf(from: string, target: string, isFetched: boolean): string | undefined {
    const url = new URL(target, origin + from);
    if (url.origin !== origin) return isFetched && url.protocol !== "data:" ? `${url} is on another origin` : undefined;
    const path = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html");
    if (!files.has(path)) return `${path} does not exist`;
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor && files.get(path)?.ids.has(anchor) === false ? `${path} has no anchor #${anchor}` : undefined;
  }

  // A link in a menu is on every page, and is reported once.
  const pagesByFault = new Map<string, Set<string>>();
  for (const [from, { links = [], resources = [] } = {}] of files) {
    for (const [at, target] of [...links, ...resources].entries()) {
      const fault = faultOf(from, target, at >= links.length);
      if (fault) pagesByFault.set(fault, (pagesByFault.get(fault) ?? new Set()).add(from));
    }
  }
  return [...pagesByFault].map(([fault, [first, ...others]]) => {
    return `${fault}, in ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`;
  });
}

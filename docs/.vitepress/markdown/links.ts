import { dirname, join, relative, sep } from "node:path";
import type { MarkdownEnv, MarkdownRenderer } from "vitepress";
import { repository } from "../paths.js";
import { isRelative, resolveLink, siteLink } from "../routes.js";

const withSlashes = (path: string): string => path.split(sep).join("/");

/**
 * Turns links between the repository's files into links between the site's pages. A generated page that shows a file,
 * as the home page does, names it as `origin` in its frontmatter. Other generated pages link to the site's pages already.
 */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-links", ({ tokens, env }) => {
    const { path, realPath = path, frontmatter }: MarkdownEnv = env;
    if (!realPath) return;
    const origin = String(frontmatter?.origin ?? withSlashes(relative(repository, realPath)));
    if (origin.startsWith("docs/generated/")) return;

    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.attrGet("href");
      if (href) token.attrSet("href", siteLink(origin, href));
      const image = token.attrGet("src");
      if (image && isRelative(image)) {
        const file = join(repository, resolveLink(origin, image).file);
        token.attrSet("src", `./${withSlashes(relative(dirname(realPath), file))}`);
      }
    }
  });
}

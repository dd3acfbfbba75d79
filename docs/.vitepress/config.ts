import { readFileSync } from "node:fs";
import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { entryPoints } from "../../scripts/entry-points.js";
import { linkFaults } from "./checks/links.js";
import { abnf } from "./markdown/abnf.js";
import { repositoryLinks } from "./markdown/links.js";
import { generatedMenus, repository } from "./paths.js";
import { manualSidebar, repositoryOnly } from "./sidebar.js";

const { description } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
const { sidebars, nav } = JSON.parse(readFileSync(generatedMenus, "utf8"));

export default defineConfig({
  title: "fieldline",
  description,
  rewrites: { "generated/:page*": ":page*" },
  srcExclude: [repositoryOnly],
  // The sidebars are long, and would otherwise be written into every page.
  metaChunk: true,
  transformHead: ({ siteData }) => [["link", { rel: "icon", href: `${siteData.base}icon.svg` }]],

  // VitePress looks at the Markdown and not at anchors. The check of the built pages covers both.
  ignoreDeadLinks: true,
  buildEnd({ outDir, site }) {
    const faults = linkFaults(outDir, site.base);
    if (faults.length > 0) throw new Error(`The site has broken links:\n${faults.join("\n")}`);
  },

  markdown: {
    languages: [abnf],
    // Examples give their results in comments, which these themes keep legible.
    theme: { light: "github-light-default", dark: "github-dark-default" },
    // With GitHub's anchors, a link to a section works in the repository and on the site.
    anchor: { slugify: (title) => slug(title) },
    // By default `{id}` would be taken for an attribute and vanish, and the manual is full of URI templates.
    attrs: { leftDelimiter: "{:" },
    config(markdown) {
      markdown.use(repositoryLinks);
      // To Vue, `{{` in a span of code would start an expression.
      markdown.renderer.rules.code_inline = (tokens, at) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[at]?.content ?? "")}</code>`;
    },
  },

  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/headers", activeMatch: "^/(?!header/|api/|playground|changelog)." },
      { text: "Headers", link: "/header/", activeMatch: "^/header/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
      ...nav,
    ],
    sidebar: { "/": manualSidebar(), ...sidebars },
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        miniSearch: { searchOptions: { combineWith: "AND", boost: { title: 8, text: 1, titles: 1 } } },
        // A page may keep its later sections out of the index, where those are alike on hundreds of pages.
        _render(source, env, markdown) {
          const html = markdown.render(source, env);
          if (env.frontmatter?.search === false) return "";
          return env.frontmatter?.search === "introduction" ? html.replace(/<h2.*/s, "") : html;
        },
      },
    },
  },

  vite: {
    // The playground runs the library from its source, in the page and in a worker.
    resolve: {
      alias: entryPoints.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
    },
    publicDir: ".vitepress/theme/public",
    server: { host: "127.0.0.1", fs: { allow: [repository] } },
    worker: { format: "es" },
    // The search index and the playground are large, and are loaded only when they are used.
    build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  },
});

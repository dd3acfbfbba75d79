import { defineConfig } from "vitepress";
import { entryPoints } from "../../scripts/entry-points.js";
import { repository } from "./paths.js";

export default defineConfig({
  title: "fieldline",
  rewrites: { "generated/:page*": ":page*" },
  ignoreDeadLinks: true,
  themeConfig: {
    nav: [
      { text: "Manual", link: "/headers" },
      { text: "Playground", link: "/playground" },
    ],
    search: { provider: "local" },
  },
  vite: {
    // The playground runs the library from its source, in the page and in a worker.
    resolve: {
      alias: entryPoints.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
    },
    server: { host: "127.0.0.1", fs: { allow: [repository] } },
    worker: { format: "es" },
    build: { target: "es2022" },
  },
});

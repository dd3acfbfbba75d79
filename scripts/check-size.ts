// What a user's bundle pays: the built package through esbuild, minified and gzipped.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { importBuilt } from "./built-package.js";
import { report } from "./verdict.js";

const bytesForContentType = 7800;
const bytesForEachHeader = 465;

const { allHeaders } = await importBuilt<typeof import("fieldline")>(".");
const budgets = [
  { what: "ContentType alone", names: "{ ContentType }", allowed: bytesForContentType },
  {
    what: `all of fieldline, with ${allHeaders.length} headers`,
    names: "*",
    allowed: bytesForEachHeader * allHeaders.length,
  },
];

for (const { what, names, allowed } of budgets) {
  const stdin = { contents: `export ${names} from "./dist/index.js"`, resolveDir: process.cwd() };
  const { outputFiles, warnings } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  const [bundle] = outputFiles;
  if (!bundle?.text) throw new Error(`The bundle of ${what} is empty`);
  const size = gzipSync(bundle.contents, { level: 9 }).length;
  report({
    checked: `${what}: ${size} bytes, of ${allowed} allowed`,
    faults: [
      ...(size > allowed ? [`The bundle is ${size - allowed} bytes over its budget`] : []),
      ...warnings.map(({ text }) => `A user's bundler warns: ${text}`),
    ],
  });
}

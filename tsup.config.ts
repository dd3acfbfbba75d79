import { execSync } from "node:child_process";
import { resolve } from "node:path";
import { defineConfig } from "tsup";
import { inAscii } from "./scripts/ascii.js";
import { withoutBareImports } from "./scripts/bare-imports.js";
import { withConstants } from "./scripts/constants.js";
import { emitDeclarations } from "./scripts/emit-declarations.js";
import { entryPoints } from "./scripts/entry-points.js";
import { withLazyRules } from "./scripts/lazy-rules.js";
import { withOneCore } from "./scripts/one-core.js";
import { pureDefinitions } from "./scripts/pure-definitions.js";

// Here and not in an npm script, so that no way of running tsup can ship a stale parser.
execSync("npm run --silent generate", { stdio: "inherit" });

const library = Object.fromEntries(entryPoints.map(({ name, source }) => [name, source]));
const entry = { ...library, cli: resolve("src/cli/main.ts") };
const entries = Object.values(entry);
const sources = withOneCore(withLazyRules(entries), resolve("src/index.ts"), entries);

export default defineConfig({
  entry,
  dts: { entry: emitDeclarations() },
  format: ["esm", "cjs"],
  // Without splitting, each CommonJS entry would get its own copy of the error classes.
  splitting: true,
  clean: true,
  silent: true,
  plugins: [{ name: "chunks", renderChunk: (code) => ({ code: inAscii(withConstants(withoutBareImports(code))) }) }],
  esbuildPlugins: [pureDefinitions(sources)],
});

// Runs the named suites, or all of them, each in a process of its own: npm run bench -- parse
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { hasTraffic } from "./traffic.js";

const folder = new URL("suites/", import.meta.url);
const names = readdirSync(folder).map((file) => file.replace(/\.js$/, ""));
const all = [...new Set(["jobs", ...names])];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`No suite "${unknown}". There are: ${all.join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
if (!hasTraffic) {
  console.log(
    "There is no real traffic in ../shared/data, so the values come from the small sample in bench/sample.js.",
  );
  console.log("The figures will differ from those in docs/benchmarks.md.");
}
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  const suite = fileURLToPath(new URL(`${name}.js`, folder));
  if (spawnSync(process.execPath, ["--expose-gc", suite], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

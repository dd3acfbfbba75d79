// The time to import the package and read one header, each time in a new process, beside @remix-run/headers.
import { execFileSync } from "node:child_process";
import { median, printTable } from "../measure.js";

const packages = {
  fieldline: [import.meta.resolve("../../dist/index.js"), "parse"],
  "@remix-run/headers": [import.meta.resolve("@remix-run/headers"), "from"],
};

function timeImport([url, read]) {
  const script = `const start = performance.now();
    const { ContentType } = await import("${url}");
    ContentType.${read}("text/html; charset=utf-8");
    console.log(performance.now() - start);`;
  return Number.parseFloat(execFileSync(process.execPath, ["--input-type=module", "-e", script], { env: {} }));
}

const rounds = Array.from({ length: 41 }, () => Object.values(packages).map(timeImport));
printTable(
  Object.keys(packages).map((name, index) => ({
    Package: name,
    "Import and one read, ms": median(rounds.map((round) => round[index])).toFixed(1),
  })),
);

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";

/** An entry point of the released package, such as "index" or "lint". The first call builds that package. */
export function importReleased(entry) {
  const folder = execFileSync(process.execPath, ["--import", "tsx", "scripts/release/print-folder.ts"], {
    cwd: new URL("../", import.meta.url),
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  return import(pathToFileURL(`${folder}/dist/${entry}.js`));
}

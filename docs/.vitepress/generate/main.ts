// Writes the pages that the site has besides those of docs/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generated } from "../paths.js";

rmSync(generated, { recursive: true, force: true });
mkdirSync(generated);
writeFileSync(join(generated, "index.md"), "<!--@include: ../../README.md-->\n");

// Writes grammar/generated. parsers.ts has a compiled twin of each rule that grammar/rules makes with `Field` or
// `Compiled`, and typical-texts.ts lists the files' `typicalTexts` for the fuzzer.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { emitModule, type RuleFile } from "../grammar/engine/compile/module.js";

const rules = new URL("../grammar/rules/", import.meta.url);
const generated = new URL("../grammar/generated/", import.meta.url);

async function load(name: string): Promise<RuleFile> {
  return { path: `../rules/${name.replace(/\.ts$/, ".js")}`, exports: await import(new URL(name, rules).href) };
}

function emitTypicalTexts(files: readonly RuleFile[]): string {
  const paths = files.filter(({ exports }) => "typicalTexts" in exports).map(({ path }) => path);
  const nameOf = (path: string): string => path.replace(/^\.\.\/rules\/|\.js$/g, "").replace(/\W/g, "_");
  return [
    "// Made from grammar/rules by `npm run generate`. Edits are lost.",
    ...paths.map((path) => `import { typicalTexts as ${nameOf(path)} } from "${path}";`),
    "",
    "export const allTypicalTexts = [",
    ...paths.map((path) => `  ${nameOf(path)},`),
    "];",
    "",
  ].join("\n");
}

function write(name: string, source: string): void {
  const target = new URL(name, generated);
  // Rewriting an unchanged file would wake every watcher.
  if (existsSync(target) && readFileSync(target, "utf8") === source) return;
  mkdirSync(generated, { recursive: true });
  writeFileSync(target, source);
}

const names = readdirSync(rules, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => name.replaceAll("\\", "/"))
  .sort();
const files = await Promise.all(names.map(load));

write("parsers.ts", emitModule(files));
write("typical-texts.ts", emitTypicalTexts(files));

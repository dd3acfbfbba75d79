// Compares the built site with the library, so build the site first.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { allHeaders } from "fieldline";
import ts from "typescript";
import { entryPoints } from "../../../scripts/entry-points.js";
import { docs } from "../paths.js";

const built = join(docs, ".vitepress/dist");
const read = (path: string): string => readFileSync(join(built, path), "utf8");

const program = ts.createProgram(
  entryPoints.map(({ source }) => source),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

/** The headings that an entry point needs, by the compiler and not by TypeDoc. A class is one thing, and a header two. */
function headingsNeeded(source: string): string[] {
  const file = program.getSourceFile(source);
  const module = file && checker.getSymbolAtLocation(file);
  assert.ok(module);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { flags } = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isBoth = flags & ts.SymbolFlags.Value && flags & ts.SymbolFlags.Type && !(flags & ts.SymbolFlags.Class);
    return isBoth ? [exported.name, `${exported.name} (type)`] : exported.name;
  });
}

function headingsIn(path: string): string[] {
  return [...read(path).matchAll(/<h[23] id="[^>]*>(?:<s>)?([^<]*)/g)].map(([, text = ""]) =>
    text.trim().replace("()", ""),
  );
}

for (const { specifier, name, source } of entryPoints) {
  it(`has an anchor for every export of ${specifier}`, () => {
    const subjects = readdirSync(join(built, "api/headers")).map((file) => `api/headers/${file}`);
    const pages = name === "index" ? ["api/fieldline.html", ...subjects] : [`api/${name}.html`];
    const headings = pages.flatMap(headingsIn);
    const needed = headingsNeeded(source);
    assert.notEqual(needed.length, 0);
    assert.deepEqual(
      needed.filter((heading) => !headings.includes(heading)),
      [],
    );
  });
}

it("has a page with a diagram for every header, in the index", () => {
  const index = read("header/index.html");
  const lacking = allHeaders
    .map(({ name }) => `header/${name.toLowerCase()}.html`)
    .filter((path) => !index.includes(`/${path}"`) || !read(path).includes('<svg class="railroad-diagram"'));
  assert.deepEqual(lacking, []);
});

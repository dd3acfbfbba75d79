import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { buildSync, type Plugin } from "esbuild";
import ts from "typescript";

function mayHaveEffects(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  return (
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isTemplateExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.forEachChild(node, mayHaveEffects) === true
  );
}

/** Whether the node is a call of a plain name on arguments that need no marking of their own. */
function isSimpleCall(node: ts.Node): boolean {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && !node.arguments.some(mayHaveEffects);
}

function markPure(path: string, source: string): string {
  const parsing = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile(path, source, parsing);
  return file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? []))
    .filter(mayHaveEffects)
    .reduceRight((text, node) => {
      const pure = isSimpleCall(node) ? node.getText(file) : `(() => (${node.getText(file)}))()`;
      return `${text.slice(0, node.getStart(file))}/* @__PURE__ */ ${pure}${text.slice(node.end)}`;
    }, source);
}

/** A namespace used as an object is built by a statement that bundlers keep, and with it every header. */
const listOfShipped = "Object.values(shipped)";

/** Puts the headers, one by one, in the place of that expression. */
function spellOutShipped(path: string, source: string): string {
  const entryPoints = [join(dirname(path), "shipped.ts")];
  const { metafile } = buildSync({ entryPoints, bundle: true, format: "esm", metafile: true, write: false });
  const names = Object.values(metafile.outputs).flatMap(({ exports }) => exports);
  if (names.length === 0) throw new Error(`${entryPoints} exports no header`);
  return source.replaceAll(listOfShipped, `[${names.map((name) => `shipped.${name}`)}]`);
}

/**
 * Marks every module-level constant as free of side effects. Rules and headers are made by calls, which a user's
 * bundler would otherwise have to keep, used or not. `sources` has the files that an earlier step has changed.
 */
export const pureDefinitions = (sources: ReadonlyMap<string, string>): Plugin => ({
  name: "pure-definitions",
  setup(build): void {
    let metList = false;
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = sources.get(path) ?? (await readFile(path, "utf8"));
      const hasList = source.includes(listOfShipped);
      metList ||= hasList;
      return { contents: markPure(path, hasList ? spellOutShipped(path, source) : source), loader: "ts" };
    });
    build.onEnd(({ errors }) => {
      if (metList || errors.length > 0) return;
      throw new Error(`No file has "${listOfShipped}". If the list of headers has changed, this step must follow it.`);
    });
  },
});

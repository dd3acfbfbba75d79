// The text of grammar/generated/parsers.ts.
import { inside } from "../../combinators/term.js";
import { type Code, code, lines } from "./code.js";
import type { Root } from "./plan.js";
import { emitProgram, imports } from "./program.js";
import { isRule } from "./shapes.js";

/** A file of the grammar: its path from the generated file, and what it exports. */
export interface RuleFile {
  readonly path: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

interface ExportedRoot extends Root {
  readonly name: string;
  readonly path: string;
}

/** The name under which a rule is imported, since its twin takes its own. */
const sourceName = ({ name }: ExportedRoot): string => `${name}Source`;

function rootsOf({ path, exports }: RuleFile): ExportedRoot[] {
  return Object.entries(exports).flatMap(([name, value]) => {
    const term = isRule(value) ? inside(value) : undefined;
    return term?.kind === "root" ? { name, path, rule: term, goal: term.compileFor } : [];
  });
}

function checkNames(roots: readonly ExportedRoot[]): void {
  const owners = new Map<string, string>();
  for (const [file, functions] of Object.entries(imports)) for (const name in functions) owners.set(name, file);
  for (const root of roots) {
    for (const name of [root.name, sourceName(root)]) {
      const owner = owners.get(name);
      if (owner) throw new Error(`"${name}" comes from both ${owner} and ${root.path}: rename one of them`);
      owners.set(name, root.path);
    }
  }
}

const emitImport = (names: readonly string[], path: string): Code => `import { ${names.join(", ")} } from "${path}";`;

/** The members that a twin has of itself, and one that only the compiler reads. */
const usualKeys = ["kind", "name", "rule", "shape", "compileFor"];

function emitTwin(root: ExportedRoot, link: string | undefined): Code {
  const facts = Object.entries(root.rule).filter(
    ([key, value]) => !usualKeys.includes(key) && !(key === "valued" && value),
  );
  const unfit = facts.find(([, value]) => Object(value) === value);
  if (unfit) throw new Error(`"${root.name}" has the member "${unfit[0]}": give ShippedTwin a getter for it`);
  const rest = facts.length > 0 ? `, ${JSON.stringify(Object.fromEntries(facts))}` : "";
  return `export const ${root.name} = shippedTwin(() => ${sourceName(root)}, ${link}${rest});`;
}

/** A module that exports, under the same name, a compiled twin of each export of the kind "root". */
export function emitModule(files: readonly RuleFile[]): Code {
  const roots = files.flatMap(rootsOf);
  checkNames(roots);
  const program = emitProgram(roots, {
    exported: new Map(files.flatMap(({ exports }) => Object.entries(exports).map(([name, value]) => [value, name]))),
    taken: roots.flatMap((root) => [root.name, sourceName(root)]),
  });
  const head = code`
    // @ts-nocheck
    // Made from grammar/rules by \`npm run generate\`. Edits are lost.
    //
    // A function has the \`text\` and its length \`end\`, the cursor \`at\`, and the \`char\` there, which is 0 at the end.
    // Its outer loop never goes round, and is there for speed: see grammar/engine/compile/functions.ts.
    ${Object.entries(imports).map(([file, functions]) => emitImport(Object.keys(functions), `../engine/${file}`))}
    ${roots.map((root) => emitImport([`${root.name} as ${sourceName(root)}`], root.path))}
  `;
  const twins = roots.map((root, index) => emitTwin(root, program.links[index]));
  return `${head}\n\n${program.code}\n\n${lines(twins)}\n`;
}

// From rules to JavaScript. docs/architecture.md tells how the parts of the compiler fit together.
import { Sequence } from "../../combinators/structure.js";
import { linkActions, linkMapping, linkPieces, shippedTwin } from "../link.js";
import { isAt, spansLines, table } from "../runtime.js";
import { validate } from "../validate.js";
import type { Code } from "./code.js";
import type { Program } from "./context.js";
import { newDeclarations } from "./declarations.js";
import { emitRule, readerOf, sharedState } from "./functions.js";
import { linker } from "./links.js";
import { type ExportNames, shapeNames } from "./names.js";
import { planFor, type Root } from "./plan.js";

/** The functions that generated code calls by name, under the file of the engine that exports them. */
export const imports = {
  "link.js": { linkActions, linkMapping, linkPieces, shippedTwin },
  "runtime.js": { isAt, spansLines, table },
};

export interface ProgramOptions {
  /** What the grammar's files export, for the names of what has no name in ABNF. */
  readonly exported?: ExportNames;
  /** Identifiers that the code around the program uses. */
  readonly taken?: readonly string[];
}

export interface EmittedProgram {
  /** Declarations, which need the `imports` in scope. */
  readonly code: Code;
  /** For each root, the name of the link function that `precompiled` takes with it. */
  readonly links: readonly string[];
}

/** Compiles rules into straight-line functions, which share what the rules share. */
export function emitProgram(roots: readonly Root[], options: ProgramOptions = {}): EmittedProgram {
  const { exported = new Map(), taken = [] } = options;
  const rules = roots.map(({ rule }) => rule);
  // As one rule, so that what they share is validated once.
  validate(Sequence(...rules));
  const plan = planFor(roots);
  const names = shapeNames(rules, plan.shapeOf, exported);
  const program: Program = {
    plan,
    exported,
    functionName: (rule) => names.get(plan.shapeOf(rule)),
    declarations: newDeclarations([...Object.values(imports).flatMap(Object.keys), ...taken]),
    emit: emitRule,
    readerOf: (rule, fallbackName) => readerOf(rule, fallbackName, program),
  };
  const linkOf = linker(program);
  const links = rules.map((rule) => linkOf(rule, "root"));
  return { code: `${sharedState}\n\n${program.declarations.written()}`, links };
}

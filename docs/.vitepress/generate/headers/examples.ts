// The examples on a header's page. Every result in them is computed here, by the library.
import { inspect } from "node:util";
import { runInThisContext } from "node:vm";
import * as fieldline from "fieldline";
import ts from "typescript";
import type { Term } from "../../../../grammar/combinators/term.js";
import { interpret } from "../../../../grammar/engine/interpret.js";
import { reachedFrom, runningPartsOf, sourceOf } from "../../../../grammar/engine/walk.js";
import type { HeaderEntry } from "../../../../scripts/header-entries.js";
import { typicalTextsOf } from "../../../../src/fuzz/vocabulary.js";

const lineWidth = 76;
const mostTexts = 3;

const stringOrDate = /"(?:[^"\\]|\\.)*"|`[^`]*`|'((?:[^'\\]|\\.)*)'|(\d{4}-[\d-]+T[\d:.]+Z)/g;

/** A value as Node prints it, but with quotes, dates and objects as the manual writes them. */
export function printed(value: unknown): string {
  return inspect(value, { depth: null, breakLength: lineWidth, maxArrayLength: 8 })
    .replaceAll("[Object: null prototype] ", "")
    .replace(stringOrDate, (whole, singleQuoted?: string, date?: string) => {
      if (date) return `new Date("${date.replace(".000", "")}")`;
      return singleQuoted === undefined || singleQuoted.includes('"') ? whole : `"${singleQuoted}"`;
    });
}

function withResult(code: string, value: unknown): string {
  const result = printed(value);
  const oneLine = `${code}; // => ${result}`;
  if (oneLine.length <= lineWidth && !result.includes("\n")) return oneLine;
  return `${code};\n// => ${result.replaceAll("\n", "\n//    ")}`;
}

/** The expression of an `@example`, without the comment that gives its result. */
function expressionOf(example: string): string {
  const file = ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest);
  const [statement, ...rest] = file.statements;
  if (!statement || rest.length > 0 || !ts.isExpressionStatement(statement)) {
    throw new Error(`A header's @example must be one expression: ${example}`);
  }
  return statement.expression.getText(file);
}

/** An `@example` with its result. One that speaks of a variable, such as `request`, stands as it was written. */
async function runExample(example: string): Promise<string> {
  const code = expressionOf(example);
  const run: (library: object) => Promise<unknown> = runInThisContext(
    `async ({ ${Object.keys(fieldline).join(", ")} }) => (${code})`,
  );
  try {
    return withResult(code, await run(fieldline));
  } catch (error) {
    if (error instanceof ReferenceError) return example;
    throw new Error(`This @example fails: ${example}`, { cause: error });
  }
}

/** The examples of a header's doc comment, as a program. */
export async function documentedUse({ examples }: HeaderEntry): Promise<string> {
  const names = new Set(examples.flatMap((example) => expressionOf(example).match(/(?<![\w".-])\w+(?=[.(])/g) ?? []));
  const imported = [...names].filter((name) => name in fieldline).sort();
  const results = await Promise.all(examples.map(runExample));
  return [`import { ${imported.join(", ")} } from "fieldline";`, ...results].join("\n\n");
}

/** The parts of a rule whose text can be the rule's whole text: a branch, a member of a list, or the one part that is needed. */
function wholePartsOf(term: Term): Term[] {
  switch (term.kind) {
    case "tolerated":
      return term.strict ? [sourceOf(term.strict)] : [];
    case "mapped":
    case "sequence":
    case "repeat": {
      if (term.kind === "mapped" && term.narrowed) return [sourceOf(term.narrowed())];
      const parts = term.parts.map(sourceOf);
      const needed = parts.filter((part) => part.kind !== "lookahead" && interpret(part, "", "strict").failure);
      if (needed.length === 0) return runningPartsOf(term);
      return needed.length === 1 ? needed : [];
    }
    case "lookahead":
      return [];
    default:
      return runningPartsOf(term);
  }
}

/** A few texts that strict mode accepts: the typical ones of the header's rule, or of its nearest part that has any. */
export function typicalTexts({ header }: HeaderEntry): string[] {
  const isValid = (text: string): boolean => text !== "" && header.safeParse(text, { strict: true }).ok;
  const texts = reachedFrom([header.rule], wholePartsOf)
    .map((term) => typicalTextsOf(term))
    // Where only a few texts of a part fit the header, they do so by chance.
    .find((all) => all.filter(isValid).length > all.length / 2);
  return [...new Set(texts)].filter(isValid).slice(0, mostTexts);
}

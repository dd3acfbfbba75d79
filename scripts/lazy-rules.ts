// Rules are module-level constants, and to build them all would be most of the time that an import takes. In the
// package each is a function instead, which builds its rule on the first call:
//
//   const age = Field("Age", deltaSeconds);    becomes    const age = lazy(function () { return Field("Age", deltaSeconds()); });
//
// A compiled twin asks for its rule only when its header is first used, so a program builds the rules that it runs.
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const grammar = resolve("grammar");
const lazyModule = resolve("grammar/engine/lazy.js");

const isIn = (node: ts.Node, folders: RegExp): boolean =>
  folders.test(relative(grammar, node.getSourceFile().fileName).replaceAll("\\", "/"));

/** A stretch of a file, and the text that takes its place. */
type Edit = readonly [start: number, end: number, text: string];

function edited(source: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b[0] - a[0])
    .reduce((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), source);
}

function declarationOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

/** Whether a name stands for a value here, and is not being declared or used as a key. */
function isUse(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  const isKey =
    ("name" in parent && parent.name === node) || ("propertyName" in parent && parent.propertyName === node);
  return !isKey || ts.isShorthandPropertyAssignment(parent);
}

/** Makes the test for a lazy constant: one in grammar/rules that calls a combinator, or that needs another lazy one. */
function lazinessTest(checker: ts.TypeChecker): (declaration: ts.Node | undefined) => boolean {
  const known = new Map<ts.Node, boolean>();

  function buildsRule(node: ts.Node): boolean {
    if (ts.isTypeNode(node)) return false;
    if (!isUse(node)) return ts.forEachChild(node, buildsRule) === true;
    const declaration = declarationOf(node, checker);
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    return (isCalled && !!declaration && isIn(declaration, /^(?:combinators|shapes|rules)\//)) || isLazy(declaration);
  }

  function isLazy(declaration: ts.Node | undefined): boolean {
    if (!declaration || !ts.isVariableDeclaration(declaration) || !isIn(declaration, /^rules\//)) return false;
    const { initializer, parent } = declaration;
    if (!initializer || ts.isFunctionLike(initializer) || !ts.isSourceFile(parent.parent.parent)) return false;
    if (!known.has(declaration)) known.set(declaration, false).set(declaration, buildsRule(initializer));
    return known.get(declaration) === true;
  }

  return isLazy;
}

/** The text of each file that changes, by its path. An entry point that exports a rule exports it built. */
export function withLazyRules(entries: readonly string[]): Map<string, string> {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const host = { ...ts.createCompilerHost(options, true), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const program = ts.createProgram(entries, options, host);
  const checker = program.getTypeChecker();
  const isLazy = lazinessTest(checker);

  function builtExports({ exportClause, moduleSpecifier }: ts.ExportDeclaration): string {
    const from = moduleSpecifier?.getText();
    const specifiers = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
    const lines = specifiers.map((specifier) => {
      const { name, propertyName = name } = specifier;
      if (!ts.isIdentifier(name) || !isLazy(declarationOf(name, checker)))
        return `export { ${specifier.getText()} } from ${from};`;
      return `import { ${propertyName.text} as ${name.text}Builder } from ${from};\nexport const ${name.text} = ${name.text}Builder();`;
    });
    return lines.join("\n");
  }

  function editsOf(file: ts.SourceFile): Edit[] {
    const edits: Edit[] = [];
    const isEntry = entries.includes(resolve(file.fileName));
    function visit(node: ts.Node): void {
      if (
        ts.isExportDeclaration(node) &&
        isEntry &&
        node.moduleSpecifier?.getText().includes("/rules/") &&
        !node.isTypeOnly
      ) {
        edits.push([node.getStart(), node.end, builtExports(node) || unsupported(node)]);
      }
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return;
      if (isUse(node) && isLazy(declarationOf(node, checker))) {
        edits.push([node.end, node.end, ts.isShorthandPropertyAssignment(node.parent) ? `: ${node.text}()` : "()"]);
      }
      if (ts.isVariableDeclaration(node) && node.initializer && isLazy(node)) {
        if (!ts.isIdentifier(node.name)) unsupported(node);
        // Not an arrow function: in a module, V8 parses those in full even where they never run.
        edits.push(
          [node.initializer.pos, node.initializer.pos, " lazy(function () { return ("],
          [node.end, node.end, "); })"],
        );
      }
      ts.forEachChild(node, visit);
    }
    visit(file);
    const path = relative(dirname(file.fileName), lazyModule).replaceAll("\\", "/");
    return isIn(file, /^rules\//) ? [[0, 0, `import { lazy } from "${path}";`], ...edits] : edits;
  }

  const changed = new Map<string, string>();
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    const edits = editsOf(file);
    if (edits.length > 0) changed.set(resolve(file.fileName), edited(file.text, edits));
  }
  if (changed.size === 0) throw new Error("No file has a rule. If grammar/rules has moved, this step must follow it.");
  return changed;
}

function unsupported(node: ts.Node): never {
  throw new Error(
    `A rule must be declared and exported by its name, in ${node.getSourceFile().fileName}: ${node.getText()}`,
  );
}

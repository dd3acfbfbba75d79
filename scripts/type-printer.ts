import ts from "typescript";

const opaque = ["Date", "Uint8Array"];

/** Types that hold themselves or are long, and that the docs explain by name. */
const byName = ["Json", "BareItem", "StructuredMember", "StructuredParameters"];

/** What the source says of a header. */
export interface Description {
  /** Its doc comment, without the tags. */
  readonly summary: string;
  /** The text of each `@example` tag. */
  readonly examples: readonly string[];
  /** The type of its value, spelt out. */
  readonly type: string;
  /** The file that defines it. */
  readonly file: string;
}

/** Describes the headers that a module exports, by the name of the export. */
export function typePrinter(path: string): (exported: string) => Description {
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${path} is no module`);

  const declared = program
    .getSourceFiles()
    .flatMap(({ statements }) =>
      statements.filter((each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)),
    )
    .map(({ name }) => name.text);
  const unknown = [...opaque, ...byName].find((name) => !declared.includes(name));
  if (unknown) throw new Error(`The type ${unknown} is to be printed by name, but ${path} reaches none of that name`);

  function printMember(member: ts.Symbol): string {
    const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    return `${/^\w+$/.test(member.name) ? member.name : `"${member.name}"`}${optional}: ${print(checker.getTypeOfSymbol(member))}`;
  }

  function printUnion({ types }: ts.UnionType): string {
    const all = new Set(types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)).map(print));
    if (all.has("true") && all.delete("false") && all.delete("true")) all.add("boolean");
    return [...all].sort((a, b) => +(a === "string") - +(b === "string")).join(" | ");
  }

  function print(type: ts.Type): string {
    const name = (type.aliasSymbol ?? type.getNonNullableType().aliasSymbol ?? type.symbol)?.name ?? "";
    if (opaque.includes(name) || byName.includes(name)) return name;
    if (type.flags & ts.TypeFlags.Any) throw new Error("A header's type holds `any`. Run `npm run typecheck`.");
    if (type.isUnion()) return printUnion(type);
    if (checker.isArrayType(type)) {
      const item = print(checker.getIndexTypeOfType(type, ts.IndexKind.Number) ?? type);
      return /^[^{].* \| |\} \| /.test(item) ? `(${item})[]` : `${item}[]`;
    }
    if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String)) return "string";
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type);
    const [index] = checker.getIndexInfosOfType(type);
    const members = type.getProperties();
    // Where any key will do, a long list of the known ones is only for editors.
    const listed = index && members.length > 8 ? [] : members.map(printMember);
    return `{ ${[...listed, ...(index ? [`[key]: ${print(index.type)}`] : [])].join("; ")} }`;
  }

  return (exported) => {
    const found = checker.tryGetMemberInModuleExports(exported, module);
    if (!found) throw new Error(`${path} does not export ${exported}`);
    const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const declaration = symbol.valueDeclaration;
    const docs = declaration ? ts.getJSDocCommentsAndTags(declaration).filter(ts.isJSDoc) : [];
    const summary = docs
      .map(({ comment }) => ts.getTextOfJSDocComment(comment))
      .join(" ")
      .replaceAll("\n", " ");
    if (!declaration || !summary || !(symbol.flags & ts.SymbolFlags.Type))
      throw new Error(`${exported} needs a doc comment, and a type of the same name`);
    const examples = docs
      .flatMap(({ tags }) => tags ?? [])
      .filter(({ tagName }) => tagName.text === "example")
      .flatMap(({ comment }) => ts.getTextOfJSDocComment(comment) ?? []);
    const type = print(checker.getDeclaredTypeOfSymbol(symbol));
    return { summary, examples, type, file: declaration.getSourceFile().fileName };
  };
}

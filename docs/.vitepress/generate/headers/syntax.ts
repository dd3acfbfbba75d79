// ABNF, read into the few shapes that a railroad diagram has. Diagrams are drawn from what `toAbnf` prints of a rule,
// so that they have the same names and say the same.
import { type Element, parseString } from "abnf";

/** The codes of a first and a last character. */
export type Span = readonly [first: number, last: number];

/** What a rule, or a part of it, matches. */
export type Syntax =
  | { readonly kind: "text"; readonly text: string; readonly anyCase: boolean }
  | { readonly kind: "characters"; readonly spans: readonly Span[] }
  | { readonly kind: "rule"; readonly name: string }
  | { readonly kind: "sequence"; readonly parts: readonly Syntax[] }
  | { readonly kind: "choice"; readonly parts: readonly Syntax[] }
  | { readonly kind: "optional"; readonly item: Syntax }
  | Loop;

/** An item that stands once or more. */
export interface Loop {
  readonly kind: "loop";
  readonly item: Syntax;
  /** What stands between two items. */
  readonly separator: readonly Syntax[];
  readonly min: number;
  readonly max: number;
}

/** A named rule. */
export interface Definition {
  readonly name: string;
  readonly syntax: Syntax;
}

/** The rules of RFC 5234, Appendix B.1 that `toAbnf` uses and does not define. */
const coreRules: Readonly<Record<string, readonly Span[]>> = {
  ALPHA: [
    [0x41, 0x5a],
    [0x61, 0x7a],
  ],
  DIGIT: [[0x30, 0x39]],
  DQUOTE: [[0x22, 0x22]],
  SP: [[0x20, 0x20]],
  HTAB: [[0x09, 0x09]],
  CR: [[0x0d, 0x0d]],
  LF: [[0x0a, 0x0a]],
};

const partsOf = (syntax: Syntax): readonly Syntax[] => (syntax.kind === "sequence" ? syntax.parts : [syntax]);

function sequence(parts: readonly Syntax[]): Syntax {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "sequence", parts };
}

function text(value: string, caseSensitive: boolean): Syntax {
  const anyCase = !caseSensitive && /[a-z]/i.test(value);
  const code = value.charCodeAt(0);
  return value.length === 1 && !anyCase
    ? { kind: "characters", spans: [[code, code]] }
    : { kind: "text", text: value, anyCase };
}

/** The single characters among the branches become one set, since a branch for each would fill a screen. */
function choice(parts: readonly Syntax[]): Syntax {
  const spans = parts.flatMap((part) => (part.kind === "characters" ? part.spans : []));
  const others = parts.filter(({ kind }) => kind !== "characters");
  const set: Syntax = { kind: "characters", spans };
  if (others.length === 0) return set;
  return { kind: "choice", parts: spans.length > 0 ? [set, ...others] : others };
}

const isEndless = (syntax: Syntax): syntax is Loop =>
  syntax.kind === "loop" && syntax.min === 1 && syntax.max === Infinity && syntax.separator.length === 0;

/** `*( 1*a / b )` matches what `*( a / b )` does, which has one loop less to follow. */
function withoutInnerLoops(item: Syntax): Syntax {
  return item.kind === "choice" ? choice(item.parts.map((part) => (isEndless(part) ? part.item : part))) : item;
}

function repetition(repeated: Syntax, min: number, max: number): Syntax {
  const item = max === Infinity ? withoutInnerLoops(repeated) : repeated;
  const some: Syntax = max === 1 ? item : { kind: "loop", item, separator: [], min: Math.max(min, 1), max };
  return min === 0 ? { kind: "optional", item: some } : some;
}

/** Adds a part to a sequence. Where that makes `item *( separator item )`, the two become one loop. */
function append(before: readonly Syntax[], part: Syntax): readonly Syntax[] {
  const loop = part.kind === "optional" ? part.item : part;
  if (loop.kind !== "loop" || loop.separator.length > 0) return [...before, part];
  // A loop cannot say "one, or else three or more".
  if (part !== loop && loop.min > 1) return [...before, part];
  const round = partsOf(loop.item);
  for (let length = Math.min(before.length, round.length - 1); length > 0; length--) {
    const item = before.slice(-length);
    if (JSON.stringify(item) !== JSON.stringify(round.slice(-length))) continue;
    const counts = { min: part === loop ? loop.min + 1 : 1, max: loop.max + 1 };
    const separator = round.slice(0, -length);
    return [...before.slice(0, -length), { kind: "loop", item: sequence(item), separator, ...counts }];
  }
  return [...before, part];
}

function read(element: Element): Syntax {
  switch (element.type) {
    case "caseSensitveString":
    case "caseInsensitveString":
      return text(element.str, element.type === "caseSensitveString");
    case "range":
      return { kind: "characters", spans: [[element.first, element.last]] };
    case "ruleref": {
      const spans = Object.hasOwn(coreRules, element.name) && coreRules[element.name];
      return spans ? { kind: "characters", spans } : { kind: "rule", name: element.name };
    }
    case "group":
      return read(element.alt);
    case "alternation":
      return choice(element.alts.map(read));
    case "concatenation":
      return sequence(element.elements.map(read).reduce(append, []));
    case "repetition":
      return repetition(read(element.el), element.rep.min, element.rep.max ?? Infinity);
  }
}

/** The rules that a text of ABNF defines, in its order. */
export function definitionsIn(abnf: string): Definition[] {
  const { defs } = parseString(`${abnf}\n`, "toAbnf", false);
  return Object.values(defs).map(({ name, def }) => ({ name, syntax: read(def) }));
}

function namesIn(syntax: Syntax): string[] {
  if (syntax.kind === "rule") return [syntax.name];
  if ("parts" in syntax) return syntax.parts.flatMap(namesIn);
  if (syntax.kind === "loop") return [syntax.item, ...syntax.separator].flatMap(namesIn);
  return syntax.kind === "optional" ? namesIn(syntax.item) : [];
}

/** The first definition, then those that it names from left to right, then those that they name. */
export function inReadingOrder(definitions: readonly Definition[]): Definition[] {
  const byName = new Map(definitions.map((each) => [each.name, each]));
  const ordered = new Set(definitions.slice(0, 1));
  for (const { syntax } of ordered) {
    for (const named of namesIn(syntax).flatMap((name) => byName.get(name) ?? [])) ordered.add(named);
  }
  return [...ordered];
}

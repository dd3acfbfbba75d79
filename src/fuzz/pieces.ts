// Which part of a rule matched which stretch of a valid text. The interpreter finds that out, from a copy of the rule
// in which the parts that are worth varying have names, and nothing else has.
import { End, Expression, Or, type Rule, Sequence } from "../../grammar/combinators/index.js";
import { rule as ruleOf, type Term, type TermOf } from "../../grammar/combinators/term.js";
import { interpret, type Span } from "../../grammar/engine/interpret.js";
import { sourceOf, withoutNames } from "../../grammar/engine/walk.js";
import { remembered } from "../../grammar/values/remembered.js";
import { narrowedOf, typicalTextsOf, vocabularyIn } from "./vocabulary.js";

/**
 * - "list": the members of a repetition, and "member": one of them.
 * - "content": free text that may hold delimiters, such as the inside of a quoted string or a URI's query.
 * - "typical": a part with typical texts.
 * - "part": any other named part, or a place where the default mode tolerates more.
 */
export type Role = "list" | "member" | "content" | "typical" | "part";

interface Label {
  readonly role: Role;
  readonly rule: Rule;
}

/** The stretch of a text that a part of its rule matched. */
export interface Piece extends Label {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The members, where this is a list. */
  readonly members: readonly string[];
}

function isContent(term: Term): boolean {
  if (term.kind === "chars")
    return term.max > 8 && term.set.test("z") && [...",;= "].some((char) => term.set.test(char));
  // Text with escapes: a run of plain characters or else an escape, any number of times.
  const [item] = term.kind === "repeat" && !term.separator && !term.start ? term.parts.map(withoutNames) : [];
  const [plain] = item?.kind === "choice" ? item.parts.map(sourceOf) : [];
  return plain?.kind === "chars" && plain.set.test("z");
}

function hasTolerance(term: Term): boolean {
  return term.kind === "tolerated" || (term.kind === "choice" && term.parts.some(({ kind }) => kind === "tolerated"));
}

/** A rule without its mapping functions, where each name is the index of a label. It matches a little more. */
interface Outline {
  readonly rule: Rule;
  readonly labels: readonly Label[];
}

const outlineOf = remembered((root: Rule): Outline => {
  const labels: Label[] = [];
  const copies = { inWord: new Map<Rule, Rule>(), outside: new Map<Rule, Rule>() };
  const labelled = (role: Role, rule: Rule, body: Rule): Rule => Expression(`${labels.push({ role, rule }) - 1}`, body);

  // What repeats inside one word, as the groups of an address do, is no list.
  function repetition(term: TermOf<"repeat">, inWord: boolean): Rule {
    const { start, parts, separator, min, max } = term;
    const round = Sequence(...parts.map((part) => copy(part, inWord)));
    const member = inWord ? round : labelled("member", Sequence(...parts), round);
    const between = separator && copy(separator, inWord);
    const all: Rule = ruleOf({ kind: "repeat", parts: [member], separator: between, min, max, valued: false });
    const list = inWord ? all : labelled("list", term, all);
    return start ? Sequence(copy(start, inWord), list) : list;
  }

  function body(term: Term, inWord: boolean): Rule {
    const copyPart = (part: Rule): Rule => copy(part, inWord);
    if (isContent(term)) return labelled("content", term, term);
    switch (term.kind) {
      case "sequence":
        return Sequence(...term.parts.map(copyPart));
      case "choice":
        return Or(...term.parts.map(copyPart));
      case "repeat":
        return repetition(term, inWord);
      case "mapped": {
        const general = Sequence(...term.parts.map(copyPart));
        const narrowed = narrowedOf(term);
        return narrowed ? Or(Sequence(copyPart(narrowed), End()), general) : general;
      }
      case "text":
        return copy(term.rule, true);
      case "within":
        return labelled(vocabularyIn(term).hasTypicalParts ? "typical" : "part", term, term.rule);
      case "tolerated":
        return term.strict ? copyPart(term.strict) : term;
      case "named":
      case "root":
        return copyPart(term.rule);
      default:
        return term;
    }
  }

  function labelledCopy(rule: Rule, inWord: boolean): Rule {
    const term = sourceOf(rule);
    if (rule !== root && typicalTextsOf(rule).length > 0) {
      // Free text with words of its own, as a host's name is, keeps them whole.
      const isWord = term.kind === "named" && isContent(unwrapped(term));
      return labelled("typical", rule, isWord ? unwrapped(term) : body(term, inWord));
    }
    const isPart = (term.kind === "named" && !term.hidden) || hasTolerance(term);
    return isPart ? labelled("part", rule, body(term, inWord)) : body(term, inWord);
  }

  function copy(rule: Rule, inWord: boolean): Rule {
    const known = inWord ? copies.inWord : copies.outside;
    const term = sourceOf(rule);
    // The copy stands in the knot before it is made, since it holds the knot.
    if (term.kind === "recursive" && !known.has(rule)) {
      const knot = { ...term };
      known.set(rule, knot);
      knot.rule = copy(term.rule, inWord);
    }
    const made = known.get(rule) ?? labelledCopy(rule, inWord);
    known.set(rule, made);
    return made;
  }

  return { rule: copy(root, false), labels };
});

function unwrapped(rule: Rule): Term {
  const term = withoutNames(rule);
  return term.kind === "text" ? unwrapped(term.rule) : term;
}

/** The pieces of a text, the outer ones first. There are none where the text does not match in strict mode. */
export function piecesOf(rule: Rule, text: string): Piece[] {
  const { rule: outline, labels } = outlineOf(rule);
  const pieces: Piece[] = [];
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const labelOf = ({ name }: Span): Label | undefined => labels[Number(name)];

  function collect(span: Span): void {
    const label = labelOf(span);
    const members = label?.role === "list" ? span.children.filter((child) => labelOf(child)?.role === "member") : [];
    if (label) {
      const { role, rule } = label;
      pieces.push({ role, rule, start: span.start, end: span.end, text: textOf(span), members: members.map(textOf) });
    }
    span.children.forEach(collect);
  }

  interpret(outline, text, "strict").spans.forEach(collect);
  return pieces;
}

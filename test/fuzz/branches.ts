// Which branches of a rule some texts take in strict mode.
import { Expression, type Rule } from "../../grammar/combinators/index.js";
import { interpret, type Span } from "../../grammar/engine/interpret.js";
import { sourceOf } from "../../grammar/engine/walk.js";

/** The branches of a rule's choices, as "link-value#3.1", and those among them that none of the texts takes. */
export function branchesOf(root: Rule, texts: readonly string[]): { all: string[]; missed: string[] } {
  const all: string[] = [];
  const copies = new Map<Rule, Rule>();

  /** The same rule, with a name on each branch that strict mode has. */
  function marked(rule: Rule, owner: string): Rule {
    const term = sourceOf(rule);
    const known = copies.get(term);
    if (known) return known;
    if (term.kind === "lookahead" || term.kind === "refused") return term;
    const copy: Record<string, unknown> & Rule = { ...term };
    copies.set(term, copy);
    const choice = copies.size;
    const inner = (part: Rule) => marked(part, term.kind === "named" ? term.name : owner);
    const branch = (part: Rule, index: number) => {
      const each = sourceOf(part);
      if (each.kind === "refused" || (each.kind === "tolerated" && !each.strict)) return part;
      const name = `${owner}#${choice}.${index}`;
      all.push(name);
      return Expression(name, inner(part));
    };
    if ("parts" in term) copy.parts = term.parts.map(term.kind === "choice" ? branch : inner);
    for (const key of term.kind === "tolerated" ? ["strict"] : ["rule", "start", "separator"]) {
      if (copy[key]) copy[key] = inner(copy[key] as Rule);
    }
    return copy;
  }

  const rule = marked(root, "");
  const namesIn = ({ name, children }: Span): string[] => [name, ...children.flatMap(namesIn)];
  const taken = new Set(texts.flatMap((text) => interpret(rule, text, "strict").spans.flatMap(namesIn)));
  return { all, missed: all.filter((name) => !taken.has(name)) };
}

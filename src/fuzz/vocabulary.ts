// What a rule knows of real traffic: its typical texts, and the keywords in it.
import type { Rule } from "../../grammar/combinators/index.js";
import type { Term, TermOf } from "../../grammar/combinators/term.js";
import type { RuleWithTexts } from "../../grammar/combinators/typical.js";
import { reachedFrom, runningPartsOf, sourceOf } from "../../grammar/engine/walk.js";
import { allTypicalTexts } from "../../grammar/generated/typical-texts.js";
import { remembered } from "../../grammar/values/remembered.js";

let shipped: ReadonlyMap<Rule, readonly string[]> | undefined;

/** The known words and typical values of a rule itself, without those of its parts. */
export const typicalTextsOf = remembered((rule: RuleWithTexts): readonly string[] => {
  shipped ??= new Map(allTypicalTexts.flatMap((typicalTexts) => typicalTexts()));
  const term = sourceOf(rule);
  return [...(rule.typical ?? shipped.get(term) ?? []), ...((term.kind === "text" && term.words) || [])];
});

/** The grammar of what a mapped rule accepts, where it has one that says more than its parts do. */
export const narrowedOf = remembered((term: TermOf<"mapped">): Rule | undefined => term.narrowed?.());

function strictPartsOf(term: Term): Term[] {
  if (term.kind === "lookahead") return [];
  if (term.kind === "tolerated") return term.strict ? [sourceOf(term.strict)] : [];
  const narrowed = term.kind === "mapped" && narrowedOf(term);
  return narrowed ? [sourceOf(narrowed)] : runningPartsOf(term);
}

/** How much a rule has to say in strict mode, short of what lies inside its parts with typical texts. */
export interface Vocabulary {
  readonly keywords: number;
  readonly hasTypicalParts: boolean;
}

/** The vocabulary inside a rule. */
export const vocabularyIn = remembered((rule: Rule): Vocabulary => {
  const own = sourceOf(rule);
  const isTypicalPart = (term: Term): boolean => term !== own && typicalTextsOf(term).length > 0;
  const terms = reachedFrom([rule], (term) => (isTypicalPart(term) ? [] : strictPartsOf(term)));
  return {
    keywords: terms.filter((term) => term.kind === "literal" && (term.valued || /[a-z]/i.test(term.text))).length,
    hasTypicalParts: terms.some(isTypicalPart),
  };
});

/** How many branches there are inside a rule in strict mode, at any depth. */
export function branchesIn(rule: Rule): number {
  return reachedFrom([rule], strictPartsOf).flatMap((term) => (term.kind === "choice" ? term.parts : [])).length;
}

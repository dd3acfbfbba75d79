// The fourth reading of a rule: text drawn from its branches.
import type { Rule } from "../../grammar/combinators/index.js";
import type { Term, TermOf } from "../../grammar/combinators/term.js";
import { interpret } from "../../grammar/engine/interpret.js";
import { sourceOf } from "../../grammar/engine/walk.js";
import { remembered } from "../../grammar/values/remembered.js";
import { anyRun, usualRun } from "./characters.js";
import type { Dice } from "./dice.js";
import { branchesIn, narrowedOf, typicalTextsOf, vocabularyIn } from "./vocabulary.js";

/** How text is drawn. */
export interface Manner {
  /** Any branch is taken, with any characters. Otherwise known words and plain text are preferred. */
  readonly wild: boolean;
  /** The branches that only the default mode takes are drawn too. */
  readonly tolerant: boolean;
}

/** The text so far with more written after it, or `undefined` where the mode or the limit on nesting leaves no way. */
type Written = string | undefined;

const maxNesting = 3;
const triesForAPiece = 6;

/** The text as a quoted string's content. */
export const backslashed = (text: string): string => text.replace(/["\\]/g, "\\$&");

/** A branch is as likely as it has words, and an optional part is there half the time. */
const usualWeightsOf = remembered(({ parts }: TermOf<"choice">): number[] =>
  parts.map((part, index) => {
    const term = sourceOf(part);
    if (term.kind === "tolerated" && !term.strict) return typicalTextsOf(term.rule).length > 0 ? 24 : 1;
    if (isNothing(parts[1 - index]) || isNothing(part)) return 4;
    // Plain characters come before the escapes beside them.
    if (term.kind === "chars" && index === 0) return 12;
    const { keywords, hasTypicalParts } = vocabularyIn(part);
    const words = keywords + (hasTypicalParts || typicalTextsOf(part).length > 0 ? 6 : 0);
    return 2 + 6 * Math.min(words, 12);
  }),
);

/** A branch with many branches inside it is likelier, or the deepest would hardly ever be reached. */
const wildWeightsOf = remembered(({ parts }: TermOf<"choice">): number[] =>
  parts.map((part) => Math.round(Math.cbrt(1 + branchesIn(part)))),
);

function isNothing(rule: Rule | undefined): boolean {
  const term = rule && sourceOf(rule);
  return term?.kind === "sequence" && term.parts.length === 0;
}

/** A rule with many keywords and few typical texts makes real text of itself, and so leans on them less. */
function typicalShare(rule: Rule, { wild }: Manner): number {
  if (wild) return 0.1;
  return vocabularyIn(rule).keywords >= 5 && typicalTextsOf(rule).length < 8 ? 0.5 : 0.93;
}

/**
 * Text drawn from a rule's branches and typical texts, or `undefined` where it has none in this manner. Lookaheads and
 * mapping functions cannot be run backwards, so some of it does not match.
 */
export function draw(root: Rule, manner: Manner, dice: Dice): string | undefined {
  const { wild, tolerant } = manner;
  let nesting = 0;

  function inRow(parts: readonly Rule[], before: Written): Written {
    return parts.reduce((text, part) => (text === undefined ? undefined : write(part, text)), before);
  }

  function anyOf(parts: readonly Rule[], weights: readonly number[], before: string): Written {
    if (parts.length === 0) return undefined;
    const index = dice.weighted(weights);
    const others = (_: unknown, at: number): boolean => at !== index;
    return inRow(parts.slice(index, index + 1), before) ?? anyOf(parts.filter(others), weights.filter(others), before);
  }

  function repetition({ start, parts, separator, min, max }: TermOf<"repeat">, before: string): Written {
    const more = wild ? dice.between(0, max <= 8 ? max - min : 3) : dice.weighted(min > 0 ? [5, 3, 2] : [1, 6, 4, 2]);
    let text = start ? write(start, before) : before;
    for (let count = 0; count < Math.min(min + more, max); count++) {
      const longer = inRow(count > 0 && separator ? [separator, ...parts] : parts, text);
      if (longer === undefined) return count < min ? undefined : text;
      text = longer;
    }
    return text;
  }

  // Trying again here, on the small piece, keeps the odds of many pieces from multiplying.
  function accepted(term: Term, before: string, attempt: () => Written): Written {
    for (let tried = 1; ; tried++) {
      const text = attempt();
      if (text === undefined || tried === triesForAPiece) return text;
      if (!interpret(term, text.slice(before.length), tolerant ? "default" : "strict").failure) return text;
    }
  }

  function mapped(term: TermOf<"mapped">, before: string): Written {
    const narrowed = narrowedOf(term);
    // Only the general syntax has the members that the default mode passes over.
    return narrowed && !(tolerant && dice.chance(0.5)) ? write(narrowed, before) : inRow(term.parts, before);
  }

  function within({ rule, inner }: TermOf<"within">, before: string): Written {
    const content = wild && dice.chance(1 / 3) ? undefined : write(inner, "");
    if (content === undefined) return write(rule, before);
    return before + (dice.chance(0.5) ? content : `"${backslashed(content)}"`);
  }

  function spelling({ text, caseSensitive }: TermOf<"literal">): string {
    if (caseSensitive || /[^ -~]/.test(text) || !(wild || dice.chance(0.25))) return text;
    return dice.pick([text, text, text.toUpperCase(), text.toLowerCase()]);
  }

  function write(rule: Rule, before: string): Written {
    const typical = typicalTextsOf(rule);
    if (typical.length > 0 && dice.chance(typicalShare(rule, manner))) return before + dice.pick(typical);
    const term = sourceOf(rule);
    switch (term.kind) {
      case "literal":
        return before + spelling(term);
      case "chars":
        return before + (wild ? anyRun(term, dice) : usualRun(term, before, dice));
      case "end":
      case "lookahead":
        return before;
      case "sequence":
        return inRow(term.parts, before);
      case "choice":
        return anyOf(term.parts, wild ? wildWeightsOf(term) : usualWeightsOf(term), before);
      case "repeat":
        return term.step ? accepted(term, before, () => repetition(term, before)) : repetition(term, before);
      case "mapped":
        return accepted(term, before, () => mapped(term, before));
      case "within":
        return accepted(term, before, () => within(term, before));
      case "tolerated":
        if (tolerant && (!term.strict || dice.chance(0.5))) return write(term.rule, before);
        return term.strict && write(term.strict, before);
      case "refused":
        return undefined;
      case "text":
      case "named":
      case "root":
        return write(term.rule, before);
      case "recursive": {
        if (nesting === maxNesting) return undefined;
        nesting++;
        const text = write(term.rule, before);
        nesting--;
        return text;
      }
    }
  }

  return write(root, "");
}

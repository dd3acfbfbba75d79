// Real texts of a rule, which the fuzzer starts from. No other reading looks at them.
import type { Rule } from "./rule.js";

/**
 * What a file of grammar/rules returns from its export `typicalTexts`: some of its rules, each with texts that strict
 * mode accepts. Only the fuzzer calls these functions, so bundlers drop them, and an import does not run them.
 */
export type TypicalTexts = readonly (readonly [rule: Rule, texts: readonly string[]])[];

/** A rule that holds its typical texts itself, as `Typical` makes it. */
export interface RuleWithTexts extends Rule {
  readonly typical?: readonly string[];
}

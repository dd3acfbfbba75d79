import type { Rule } from "../../../grammar/combinators/index.js";
import { interpret } from "../../../grammar/engine/interpret.js";
import { matches } from "../../../grammar/engine/reader.js";
import { HeaderError } from "../error.js";

/**
 * The text, if the rule accepts it strictly. A writer that checks the usual pieces itself leaves the unusual ones to
 * this, and so need not say the whole grammar again.
 */
export function readBack(rule: Rule, text: string): string {
  const failure = !matches(rule, text) && interpret(rule, text, "strict").failure;
  if (failure) throw new HeaderError("", failure);
  return text;
}

import type { Rule } from "./combinators/rule.js";
import { interpret } from "./engine/interpret.js";
import { copyOf } from "./engine/link.js";
import { GrammarError, validate } from "./engine/validate.js";

/**
 * The same rule, with known words or typical values for `fieldline/fuzz` to start from and vary. It matches and yields
 * what `rule` does. A text that the rule refuses in strict mode is a `GrammarError`.
 * @example Typical(Token("region"), ["eu-west-1", "us-east-2"])
 */
export function Typical<R extends Rule>(rule: R, texts: readonly string[]): R {
  validate(rule);
  if (!Array.isArray(texts) || texts.some((text) => typeof text !== "string")) {
    throw new GrammarError('Typical takes a rule and an array of texts, such as ["gzip", "br"]');
  }
  const refused = texts.find((text) => interpret(rule, text, "strict").failure);
  if (refused !== undefined)
    throw new GrammarError(`the typical text ${JSON.stringify(refused)} does not match its rule`);
  return { ...copyOf(rule), typical: [...texts] };
}

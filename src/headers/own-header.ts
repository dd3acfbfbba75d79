// `defineHeader` as users get it. Shipped headers are tested as they are, and so spare every bundle these checks.

import { isCommaList } from "../../grammar/engine/comma-list.js";
import { isRule, validate } from "../../grammar/engine/validate.js";
import { isToken } from "../../grammar/values/characters.js";
import { defineHeader as defineUnchecked } from "./define-header.js";
import type { HeaderDefinition } from "./definition.js";
import type { Header, LineRule, MalformedRule } from "./header.js";
import { areAlike, type Combine, joinAsFetchDoes } from "./lines.js";

type AnyDefinition = HeaderDefinition<unknown, unknown, string, LineRule>;

const lineRules: readonly LineRule[] = ["single", "unique", "list", "separate"];

const malformedRules: readonly MalformedRule[] = ["refuse", "ignore", "ignore-on-safe-methods", "always-ignore"];

/** Throws a `TypeError` for the first mistake in a definition, or a `GrammarError` for one inside its rule. */
function checkDefinition(definition: AnyDefinition): void {
  if (typeof definition !== "object" || !definition) {
    throw new TypeError("defineHeader takes one object: { name, rule, format }");
  }
  const { name, rule, format, lines, join, ifMalformed } = definition;
  if (typeof name !== "string" || !isToken(name)) {
    throw new TypeError(`a header's name must be a token, such as "X-Count", and not ${JSON.stringify(name)}`);
  }
  const refuse = (mistake: string): never => {
    throw new TypeError(`${name}: ${mistake}`);
  };
  if (!isRule(rule)) refuse("`rule` must be a rule from fieldline/grammar, such as Token()");
  validate(rule);
  if (!rule.valued)
    refuse("the rule yields no value, as Literal and Ows do not: use Keyword, or wrap it in Text or Mapped");
  if (typeof format !== "function") refuse("`format` must be a function that writes a value as text");
  if (lines !== undefined && !lineRules.includes(lines))
    refuse('`lines` must be "single", "unique", "list" or "separate"');
  if (ifMalformed !== undefined && !malformedRules.includes(ifMalformed))
    refuse('`ifMalformed` must be "refuse", "ignore", "ignore-on-safe-methods" or "always-ignore"');
  if (join && typeof join !== "function") refuse("`join` must be a function that makes one text of several lines");
}

/** A user's rule may take a comma for part of one value, so lines that differ are refused before it could join them. */
function combineFor({ lines = "single", join }: AnyDefinition): Combine {
  return (found, strict) => {
    const [first] = found;
    if (lines === "list") return (join ?? joinAsFetchDoes)(found);
    if (strict || lines === "unique") return found.length > 1 || (join && join(found) !== first) ? undefined : first;
    if (join) return join(found);
    return areAlike(found) ? first : undefined;
  };
}

/**
 * Makes a typed header from a rule and a writer, with all that a shipped header has. A mistake in the definition
 * throws a `TypeError`.
 * @example
 * const RequestCount = defineHeader({ name: "X-Request-Count", rule: Digits(1, 9), format: (count) => `${count}` });
 * RequestCount.parse("42"); // 42
 */
export function defineHeader<
  Value,
  Input = Value,
  const Name extends string = string,
  Lines extends LineRule = "single",
>(
  definition: HeaderDefinition<Value, Input, Name, Lines>,
): Header<Value, Input, Name, Lines extends "separate" ? Value[] : Value>;
export function defineHeader(definition: AnyDefinition): Header {
  checkDefinition(definition);
  const { format, join, ...facts } = definition;
  const own = { ...facts, format: (value: unknown): string => format(value) };
  if (facts.lines || join || !isCommaList(facts.rule))
    return defineUnchecked({ ...own, combine: combineFor(definition), combinesOneLine: join && "always" });
  // Fetch has joined the lines of a list before `get` sees them, so those from other sources are joined too. How one
  // text is read does not depend on this guess: a repeat that the rule refuses is read once, as for "single".
  const readsRepeats = true;
  return defineUnchecked({ ...own, lines: "list" }, readsRepeats);
}

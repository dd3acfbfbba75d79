// The words that a header's grammar already lists.
import type { Rule } from "../../../grammar/combinators/index.js";
import { termsOf } from "../../../grammar/engine/walk.js";
import type { AnyShape } from "../../../grammar/shapes/shape.js";
import { type Vocabulary, type VocabularyOptions, vocabulary } from "./vocabulary.js";

/** The keywords anywhere in a rule. */
export function keywordsOf(rule: Rule): string[] {
  return [...new Set(termsOf(rule).flatMap((term) => (term.kind === "literal" && term.valued ? term.text : [])))];
}

/** The keys of the members anywhere in a shape. */
export function keysOf({ layout }: AnyShape): string[] {
  switch (layout.kind) {
    case "scalar":
      return [];
    case "either":
      return layout.choices.flatMap(keysOf);
    case "list":
      return keysOf(layout.member);
    case "record":
      return [...Object.keys(layout.known), ...keysOf(layout.entry)];
    case "members":
      return layout.members.flatMap(({ key, shape }) => [key, ...keysOf(shape)]);
    case "parameterised":
      return [...keysOf(layout.content), ...keysOf(layout.parameters)];
  }
}

/** The vocabulary of the directives that a shape has. */
export function directivesOf(shape: AnyShape, options?: VocabularyOptions): Vocabulary {
  return vocabulary("directive", keysOf(shape), options);
}

/** The vocabulary of the parameters that a shape has. */
export function parametersOf(shape: AnyShape, options?: VocabularyOptions): Vocabulary {
  return vocabulary("parameter", keysOf(shape), options);
}

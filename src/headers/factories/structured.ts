import type { StructuredRule } from "../../../grammar/rules/structured-fields/headers.js";
import { defineHeader } from "../define-header.js";
import type { Header } from "../header.js";
import { writeShaped } from "../writing/shapes.js";
import type { DefinitionOf } from "./definition.js";

interface StructuredDefinition<Value, Input, Name extends string> extends DefinitionOf<Value, Name> {
  readonly rule: StructuredRule<Value>;
  /** Brings an input into the layout of the rule's shape, where it has another. */
  readonly prepare?: (input: Input, loose: boolean) => unknown;
}

/** A header that is a Structured Field. Its writer follows the shape of its rule. */
export function structuredHeader<Value, const Name extends string, Input = Value>({
  prepare,
  ...definition
}: StructuredDefinition<Value, Input, Name>): Header<Value, Input, Name> {
  const { rule } = definition;
  const { fieldType } = rule;
  return defineHeader({
    // Unless its own specification says otherwise, a field that cannot be read is ignored (RFC 9651 §2.2).
    ifMalformed: "ignore",
    ...definition,
    // Two lines never make one Item (RFC 9651 §4.2).
    lines: fieldType === "item" ? "unique" : "list",
    format: (input: Input, loose): string =>
      writeShaped(fieldType, rule.shape, prepare ? prepare(input, loose) : input, loose),
  });
}

import { assembleHeader } from "./assemble-header.js";
import type { ShippedDefinition } from "./definition.js";
import type { FormatOptions, Header, LineRule } from "./header.js";
import { faithfulText } from "./pass-on.js";

/**
 * Makes a typed header from a rule and a writer, and trusts both. Shipped headers are made this way, and users' by
 * way of own-header.ts. `readsRepeats` says whether a text that holds one value several times is read as that value.
 * @example const Age = defineHeader({ name: "Age", rule: deltaSeconds, format: writeSeconds });
 */
export function defineHeader<
  Value,
  Input = Value,
  const Name extends string = string,
  Lines extends LineRule = "single",
>(
  definition: ShippedDefinition<Value, Input, Name, Lines>,
  readsRepeats?: boolean,
): Header<Value, Input, Name, Lines extends "separate" ? Value[] : Value>;
export function defineHeader(
  definition: ShippedDefinition<unknown, unknown, string, LineRule>,
  readsRepeats?: boolean,
): Header {
  const header = assembleHeader(definition, readsRepeats);
  const { format } = header;
  const read = (text: string): unknown => header.safeParse(text).value;
  header.format = (value: unknown, options?: FormatOptions): string => {
    if (options?.strict !== false || value === undefined) return format(value);
    // Valid text is best. An input that is no parsed value, such as a URL, reads back as neither, and gets valid text too.
    const writers = [() => format(value), () => definition.format(value, true)];
    return faithfulText(value, writers, read) ?? format(value);
  };
  return header;
}

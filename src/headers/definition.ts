import type { Rule } from "../../grammar/combinators/index.js";
import type { HeaderFacts, LineRule } from "./header.js";
import type { Combine } from "./lines.js";

/**
 * What `defineHeader` takes: a header's name, the rule that reads its `Value`, and the writer of its `Input`.
 * @example const definition: HeaderDefinition<number> = { name: "X-Count", rule: Digits(1, 9), format: String };
 */
export interface HeaderDefinition<
  Value = unknown,
  Input = Value,
  Name extends string = string,
  Lines extends LineRule = Exclude<LineRule, "separate">,
> extends Pick<HeaderFacts<Name>, "name" | "direction" | "deprecated" | "ifMalformed"> {
  /** The syntax of the value. It must yield one, and never `undefined`. */
  readonly rule: Rule<Value>;
  /** Writes a value. Text that strict mode refuses never leaves, but keeping one piece out of the next is up to this. */
  readonly format: (value: Input) => string;
  /** Where the header is defined, such as "RFC 9110 §8.3". It goes into each `Issue`. */
  readonly reference?: string;
  /** What several lines mean. The default is "single", or for your own header "list" if its rule is a comma list. */
  readonly lines?: Lines;
  /** Makes one text of the lines that `get` found, in place of the usual way, or refuses them with `undefined`. */
  readonly join?: (lines: readonly string[]) => string | undefined;
}

/** The definition of a shipped header. With `loose`, its writer may write whatever the default mode reads. */
export interface ShippedDefinition<Value, Input, Name extends string, Lines extends LineRule>
  extends Omit<HeaderDefinition<Value, Input, Name, Lines>, "format" | "join"> {
  readonly format: (value: Input, loose: boolean) => string;
  /** The default is `joinAsFetchDoes`. Any other must also depend on nothing that Fetch `Headers` loses. */
  readonly combine?: Combine;
  /** When `combine` must see a line that stands alone, since Fetch may have joined it. By default it never need. */
  readonly combinesOneLine?: "always" | "unless-strictly-valid" | undefined;
  /**
   * The writer refuses whatever strict mode would, so `format` need not read its text back. For a value with an
   * unusual piece, such a writer may call `readBack` itself.
   */
  readonly writesStrictly?: true;
}

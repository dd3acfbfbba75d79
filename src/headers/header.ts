import type { Rule } from "../../grammar/combinators/index.js";
import type { Result } from "./result.js";
import type { HeaderSource } from "./source.js";
import type { SchemaProperties } from "./standard-schema.js";

/** How a header is read, by `parse`, `get` and `readHeaders`. */
export interface ParseOptions {
  /** Accept only what a sender may generate. By default, what real peers send is read too. */
  readonly strict?: boolean | undefined;
  /** The most characters that a value may have. The default is 65,536. */
  readonly maxLength?: number | undefined;
}

/** How a header is written, by `format`. */
export interface FormatOptions {
  /**
   * With `false`, any text that the default mode reads back as this value may be written, so that what was read can be
   * passed on. By default, only what a sender may generate is.
   */
  readonly strict?: boolean | undefined;
}

/** Something wrong or doubtful in a header or a message. The message never holds the header's value. */
export interface Issue {
  readonly code: string;
  readonly severity: "error" | "warning" | "info";
  readonly header?: string;
  readonly offset?: number;
  readonly message: string;
  /** A sentence that says what to write instead, where that is known. It holds no secret. */
  readonly fix?: string;
  /** Where the rule is written, such as "RFC 9110 §8.3". */
  readonly reference: string;
}

/**
 * What several lines of one header mean.
 * - "single": there is one value. The default mode reads identical repeats once.
 * - "unique": there is one value, and any repeat is refused.
 * - "list": the lines are one list.
 * - "separate": each line is a value of its own, and `get` gives a list of them.
 */
export type LineRule = "single" | "unique" | "list" | "separate";

/**
 * What a recipient does with a header that it cannot read.
 * - "refuse": it refuses the message, even where the value is empty, since to act on a guess could do harm.
 * - "ignore": it goes on without the header, which only advises.
 * - "ignore-on-safe-methods": the same for GET, HEAD, OPTIONS and TRACE. On other methods the header guards a write.
 * - "always-ignore": it goes on without the header even where it is otherwise strict, as the specification orders.
 */
export type MalformedRule = "refuse" | "ignore" | "ignore-on-safe-methods" | "always-ignore";

/** What is known of a header, apart from its syntax. */
export interface HeaderFacts<Name extends string = string> {
  /** The name in its usual spelling. */
  readonly name: Name;
  /** Where the header is defined, such as "RFC 9110 §8.3". */
  readonly reference: string;
  readonly lines: LineRule;
  /** The kind of message that it belongs in, where that is only one. */
  readonly direction?: "request" | "response" | undefined;
  readonly deprecated?: boolean | undefined;
  /**
   * What middleware and the semantics do where `get` throws. Without it, they refuse the message, unless the value is
   * empty.
   */
  readonly ifMalformed?: MalformedRule | undefined;
}

/** A typed header. `Input` is what `format` takes, and `Found` what `get` gives. */
export interface Header<Value = unknown, Input = Value, Name extends string = string, Found = Value>
  extends HeaderFacts<Name> {
  readonly rule: Rule<Value>;
  readonly "~standard": SchemaProperties<string, Value>;
  /** Reads a value, or throws a `HeaderError`. */
  parse(text: string, options?: ParseOptions): Value;
  /** Reads a value, and never throws. */
  safeParse(text: string, options?: ParseOptions): Result<Value>;
  /** Each way in which the text departs from what a sender may generate. It never throws. */
  check(text: string, options?: Pick<ParseOptions, "maxLength">): Issue[];
  /** Writes a value as text that strict mode accepts, or throws a `HeaderError`. */
  format(value: Input): string;
  /**
   * With `strict: false`, writes whatever the default mode can read. It still throws for text that would become
   * another parameter, member or line.
   * @example Cookie.format(Cookie.parse("sidebar:state=true"), { strict: false }) // "sidebar:state=true"
   */
  format(value: Input, options: FormatOptions | undefined): string;
  /** Reads the header from a message: `undefined` where it is absent, and a `HeaderError` where it is malformed. */
  get(source: HeaderSource, options?: ParseOptions): Found | undefined;
  /** `get`, with a result in place of the throw. */
  safeGet(source: HeaderSource, options?: ParseOptions): Result<Found | undefined>;
}

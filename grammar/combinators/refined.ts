import type { Fault, Reading, Rule } from "./rule.js";
import { type Action, rule } from "./term.js";

/** A second step of reading, and what the other readings of a rule need to know of it. */
export interface Refinement<Raw, Value> {
  /** Gives `undefined` to refuse, having told `reading` why. */
  readonly read: (raw: Raw, reading: Reading) => Value | undefined;
  /** The departures that `read` may note. */
  readonly tolerates?: readonly Fault[];
  /** The rules by which `read` reads pieces of text, with `readPiece` or `matches`. They are compiled too. */
  readonly reads?: readonly Rule[];
}

/**
 * `Mapped`, for a header that its specification reads in two steps: a general syntax, and then what it asks of each
 * member. `narrowed` gives the grammar of both steps together, which is what `toAbnf` prints and the fuzzer draws from.
 */
export function Refined<Raw, Value, Nodes = unknown>(
  syntax: Rule<Raw, Nodes>,
  { read, tolerates, reads }: Refinement<NoInfer<Raw>, Value>,
  narrowed?: () => Rule,
): Rule<Value, Nodes> {
  // The engine calls `read` with the value of `syntax`, which is what its type says.
  return rule({ kind: "mapped", parts: [syntax], map: read as Action, tolerates, reads, narrowed, valued: true });
}

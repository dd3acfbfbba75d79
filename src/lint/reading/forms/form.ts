import type { WrittenHead } from "../head.js";
import type { Source } from "../source.js";

/** One of the forms that people have headers in. */
export interface Form {
  /** What gives the form away: a global pattern, and where that alone is not enough, a test of its match. */
  readonly sign: RegExp;
  readonly confirms?: (match: RegExpExecArray, text: string) => boolean;
  /** Gives the heads. It covers whatever else it knows to hold nothing to check, such as a body. */
  readonly read: (source: Source) => Iterable<WrittenHead>;
}

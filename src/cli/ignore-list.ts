// The option --ignore.
import { allHeaders, headerByName } from "../headers/registry.js";
import { knownCodes } from "../lint/codes/known.js";
import { nearest } from "../lint/mistakes/nearest.js";
import type { WrittenHead } from "../lint/reading/head.js";

/** The codes and headers to leave out. A word that is neither a code nor a shipped header has to stand in the input. */
export interface IgnoreList {
  readonly words: readonly string[];
  /** Passes heads on, and notes the names of their headers. */
  watching<Head extends WrittenHead>(heads: Iterable<Head>): Iterable<Head>;
  /** A sentence for each word that names nothing. */
  complaints(): string[];
}

function complaintOf(word: string): string {
  const near = nearest(word, [...knownCodes, ...allHeaders.map(({ name }) => name)]);
  return `--ignore ${word} names no code and no header${near ? `; did you mean ${near}?` : ""}`;
}

/** The list of the words that were given. */
export function ignoreList(given: readonly string[]): IgnoreList {
  const words = given.map((word) => word.trim()).filter(Boolean);
  const unknown = new Set(
    words.map((word) => word.toLowerCase()).filter((word) => !knownCodes.has(word) && !headerByName(word)),
  );
  return {
    words,
    *watching(heads) {
      for (const written of heads) {
        for (const [name] of written.head.headers) unknown.delete(name.toLowerCase());
        yield written;
      }
    },
    complaints: () => [...unknown].map(complaintOf),
  };
}

import { choiceOf } from "../../../grammar/engine/describe.js";
import { ownEntry } from "../../../grammar/values/records.js";
import type { mistakeCodes } from "../codes/mistake.js";
import { nearestAmong } from "./nearest.js";

/** What is wrong with a word. Its texts name known words only, and never the word itself, which may be a secret. */
export interface Mistake {
  readonly code: keyof typeof mistakeCodes;
  readonly message: string;
  readonly fix: string;
  /** The known word that was probably meant. */
  readonly meant?: string;
}

/** Judges the words that stand in one kind of place. It gives `undefined` for a good one. */
export type Vocabulary = (word: string) => Mistake | undefined;

/** How a vocabulary treats the words that it would not suggest. */
export interface VocabularyOptions {
  /** Words that are in use too. They get no finding, and are never suggested. */
  readonly others?: readonly string[];
  /** What people write in lower case for a word that it is not near, such as brotli for br. */
  readonly confused?: Readonly<Record<string, string>>;
  /** Whether every other word is a mistake. Otherwise it may be an extension, unless it is near a known word. */
  readonly closed?: boolean;
  readonly caseSensitive?: boolean;
}

const mostListed = 10;

/** The words of a text, which is the shortest way to write a long list of them. */
export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The mistake of a word that stands for the known word `meant`. */
export function misspelt(noun: string, meant: string): Mistake {
  return {
    code: "misspelt-word",
    message: `this ${noun} is unknown, and probably means ${meant}`,
    fix: `Write ${meant}.`,
    meant,
  };
}

function unknown(noun: string, words: readonly string[]): Mistake {
  return {
    code: "unknown-word",
    message: `no such ${noun} is defined`,
    fix:
      words.length > mostListed
        ? `Remove it, or write a defined ${noun} such as ${choiceOf(words.slice(0, 3))}.`
        : `Write ${choiceOf(words)}, or remove it.`,
  };
}

/** The vocabulary of `words`, each of which is a `noun`. A known word costs one look-up in a set. */
export function vocabulary(noun: string, words: readonly string[], options: VocabularyOptions = {}): Vocabulary {
  const { others = [], confused = {}, closed, caseSensitive } = options;
  const fold = (word: string): string => (caseSensitive ? word : word.toLowerCase());
  const known = new Set([...words, ...others].map(fold));
  const nearest = nearestAmong(words);
  return (word) => {
    if (known.has(word) || known.has(fold(word))) return undefined;
    const meant = ownEntry(confused, word.toLowerCase()) ?? nearest(word);
    if (meant !== undefined) return misspelt(noun, meant);
    return closed ? unknown(noun, words) : undefined;
  };
}

/** The vocabulary of the words in a text, which leaves room for extensions. */
export function near(noun: string, words: string, options?: VocabularyOptions): Vocabulary {
  return vocabulary(noun, wordsOf(words), options);
}

/** The vocabulary of the words in a text, and no others. */
export function oneOf(noun: string, words: string, options?: VocabularyOptions): Vocabulary {
  return near(noun, words, { ...options, closed: true });
}

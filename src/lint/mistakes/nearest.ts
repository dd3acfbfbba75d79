// Finds the known word that an unknown one was meant to be. A wrong guess is a false warning, so it guesses little.

/** A word, taken apart for comparing. */
interface Spelling {
  /** Its letters and digits in lower case. */
  readonly letters: string;
  /** The runs of those between its punctuation. */
  readonly parts: readonly string[];
  /** Its digits in ascending order. */
  readonly digits: string;
}

const longestWord = 100;

function spellingOf(word: string): Spelling {
  const parts = word.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return { letters: parts.join(""), parts, digits: (word.match(/\d/g) ?? []).sort().join("") };
}

function commonStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Whether at most `slips` letters were swapped, added, left out or replaced. Only one may be replaced. */
function isWithin(a: string, b: string, slips: number, mayReplace = true): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  const at = commonStart(a, b);
  const after = (inA: number, inB: number, mayStillReplace = mayReplace): boolean =>
    isWithin(a.slice(at + inA), b.slice(at + inB), slips - 1, mayStillReplace);
  return (isSwapAt(a, b, at) && after(2, 2)) || after(1, 0) || after(0, 1) || (mayReplace && after(1, 1, false));
}

function isSwapAt(a: string, b: string, at: number): boolean {
  return a[at] === b[at + 1] && a[at + 1] === b[at];
}

function isOneSwap(a: string, b: string): boolean {
  const at = commonStart(a, b);
  return isSwapAt(a, b, at) && a.slice(at + 2) === b.slice(at + 2);
}

/** Another number, an added part or another abbreviation makes another name: iso-8859-2, XServer, X-Real-ID. */
function isAnotherName(word: Spelling, known: Spelling): boolean {
  if (word.digits !== known.digits || word.letters === `x${known.letters}`) return true;
  if (word.parts.length > known.parts.length)
    return word.parts.some((part) => part.length <= 2 && !known.parts.includes(part));
  const differsInAbbreviation = (part: string, at: number): boolean => {
    const other = word.parts[at] ?? "";
    return part !== other && (part.length <= 2 || (at === 0 && other.length <= 2));
  };
  return word.parts.length === known.parts.length && known.parts.some(differsInAbbreviation);
}

/** The number of slips between two words, or Infinity where they are too many for the length of the known one. */
function slipsBetween(word: Spelling, known: Spelling): number {
  const { length } = known.letters;
  if (word.letters === known.letters) return 0;
  if (length < 3 || Math.abs(word.letters.length - length) > 2 || isAnotherName(word, known)) return Infinity;
  // Nearly any other slip in a short word makes another word, as "list" beside "last".
  if (length < 5) return isOneSwap(word.letters, known.letters) ? 1 : Infinity;
  if (isWithin(word.letters, known.letters, 1)) return 1;
  return length >= 10 && isWithin(word.letters, known.letters, 2) ? 2 : Infinity;
}

/** `nearest` for many look-ups in one list, which it takes apart once, on the first of them. */
export function nearestAmong(known: Iterable<string>): (word: string) => string | undefined {
  let spellings: (readonly [word: string, spelling: Spelling])[] | undefined;
  return (word) => {
    if (word.length > longestWord || !/[a-z\d]/i.test(word)) return undefined;
    spellings ??= [...known].map((each) => [each, spellingOf(each)]);
    const given = spellingOf(word);
    let best: string | undefined;
    let fewest = Infinity;
    for (const [each, spelling] of spellings) {
      const slips = slipsBetween(given, spelling);
      if (slips < fewest) [best, fewest] = [each, slips];
    }
    return best;
  };
}

/**
 * The known word that is nearest to `word`, if any is near. Letter case and punctuation do not count. A word of up to
 * four letters may have two of them swapped, one of up to nine may have one slip, and a longer one two.
 * @example nearest("maxage", ["max-age", "s-maxage"]) // "max-age"
 */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  return nearestAmong(known)(word);
}

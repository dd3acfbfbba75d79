import type { Rule } from "../../../grammar/combinators/index.js";
import type { Dice } from "../dice.js";
import type { Piece, Role } from "../pieces.js";

/** What a variation works with. */
export interface Subject {
  readonly text: string;
  readonly dice: Dice;
  /** The pieces of the text that have one role. */
  pieces(role: Role): readonly Piece[];
  /** The lists in another text of the same rule, to borrow members from. */
  otherLists(): readonly Piece[];
  /** Fresh text for a part of the rule. */
  draw(rule: Rule, wild: boolean): string;
}

/** One kind of change. It gives texts to try in turn, and none where it does not apply. They need not be valid. */
export type Variation = (subject: Subject) => readonly string[];

/** A stretch of a text. */
export type Stretch = Pick<Piece, "start" | "end" | "text">;

/** The text with something else in the place of a stretch. */
export function replaced(text: string, { start, end }: Pick<Stretch, "start" | "end">, by: string): string {
  return text.slice(0, start) + by + text.slice(end);
}

/** Each stretch that a global pattern finds. */
export function stretchesOf(text: string, pattern: RegExp): Stretch[] {
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
    text: found,
  }));
}

/** A variation that rewrites one of the stretches that a global pattern finds. */
export function rewriting(pattern: RegExp, rewrite: (found: string, subject: Subject) => readonly string[]): Variation {
  return (subject) => {
    const stretch = subject.dice.pick(stretchesOf(subject.text, pattern));
    return stretch ? rewrite(stretch.text, subject).map((each) => replaced(subject.text, stretch, each)) : [];
  };
}

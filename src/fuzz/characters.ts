// Runs of characters from a class.
import type { TermOf } from "../../grammar/combinators/term.js";
import { rangesOf } from "../../grammar/engine/ranges.js";
import { remembered } from "../../grammar/values/remembered.js";
import type { Dice } from "./dice.js";

type Run = TermOf<"chars">;

const plainWords = ["a", "id", "foo", "main", "edge", "beta", "default", "v2", "x-1", "abc123", "app_name", "Test"];
const plainNumbers = [
  "0",
  "1",
  "2",
  "5",
  "10",
  "12",
  "30",
  "60",
  "100",
  "443",
  "600",
  "1024",
  "3600",
  "86400",
  "31536000",
];

const among = (characters: string, set: RegExp): string[] => [...characters].filter((char) => set.test(char));
const notableIn = remembered((set: RegExp) => among('a0 ,;="\\/*%:.', set));
const alphanumericIn = remembered((set: RegExp) =>
  among("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", set),
);
const rangesIn = remembered(rangesOf);

const plainTextsOf = remembered(({ set, min, max }: Run): string[] => {
  const fits = (text: string): boolean =>
    text.length >= min && text.length <= max && among(text, set).length === text.length;
  return (set.test("z") ? plainWords : plainNumbers.map((number) => number.padStart(min, "0"))).filter(fits);
});

function anyCharacter(set: RegExp, dice: Dice): string {
  const notable = dice.chance(0.5) && dice.pick(notableIn(set));
  if (notable) return notable;
  // Each range is as likely as any other, so lone punctuation shows up.
  const range = dice.pick(rangesIn(set));
  if (!range) return "";
  const [first, last] = range;
  return String.fromCharCode(dice.between(first, Math.min(last, Math.max(first, 0xff) + 0x40)));
}

/** Any run that the class allows. */
export function anyRun({ set, min, max }: Run, dice: Dice): string {
  const length = dice.between(min, Math.min(max, min + (dice.chance(1 / 8) ? 20 : 2)));
  return Array.from({ length }, () => anyCharacter(set, dice)).join("");
}

/** A run as people write it after the text `before`: a word, a round number, an id, or a space after a separator. */
export function usualRun(run: Run, before: string, dice: Dice): string {
  const { set, min, max } = run;
  const alphanumeric = alphanumericIn(set);
  if (alphanumeric.length === 0 && set.test(" "))
    return " ".repeat(Math.max(min, /[,;]/.test(before.slice(-1)) ? 1 : 0));
  const plain = min <= 4 && dice.chance(0.8) && dice.pick(plainTextsOf(run));
  if (plain) return plain;
  if (alphanumeric.length === 0) return anyRun(run, dice);
  const length = dice.between(min, Math.min(max, min + 8));
  return Array.from({ length }, () => dice.pick(alphanumeric)).join("");
}

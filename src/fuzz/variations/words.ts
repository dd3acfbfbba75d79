// Changes to how a word, a number or a separator is written.
import type { Dice } from "../dice.js";
import { rewriting, type Subject, stretchesOf, type Variation } from "./variation.js";

/** A whole word. The digits of a percent-encoded byte are none. */
const word = /(?<![\w%-])[a-z][\w-]*/gi;

/** Digits that stand alone, or before a unit of one letter. */
const number = /(?<![\w%])\d+(?![\w%]{2})/g;

/** Names that a plain object has already. */
const inheritedNames = ["__proto__", "__proto__", "constructor", "constructor", "toString"] as const;

/** Where integers of 8, 16, 31, 32, 53 and 64 bits end, and those of Structured Fields. */
const limits = [2n ** 8n, 2n ** 16n, 2n ** 31n, 2n ** 32n, 10n ** 15n, 2n ** 53n, 2n ** 64n] as const;

/** Another word, which a search for this one finds too, or else a name that trips a look-up in an object. */
export function impostorOf(text: string, dice: Dice): string {
  if (dice.chance(0.35)) return dice.pick(inheritedNames);
  return dice.pick([`x-${text}`, `x${text}`, `not-${text}`, `${text}x`, `${text}-x`, `${text}2`]);
}

/** Puts an impostor in the place of a word. */
export const disguiseWord = rewriting(word, (text, { dice }) => [impostorOf(text, dice)]);

function inOtherCase(text: string, { dice }: Subject): string[] {
  const capitalised = text.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  const others = [text.toUpperCase(), text.toLowerCase(), capitalised].filter((each) => each !== text);
  return [dice.pick(others) ?? text];
}

/** Writes any word in another letter case. */
export const changeCase = rewriting(word, inOtherCase);

/** The same for the word that starts a member or a parameter, which is the one that programs compare. */
export const changeCaseOfName = rewriting(/(?<=^|[,;] ?)[a-z][\w-]*/gi, inOtherCase);

/** Puts quotes around a value, or takes them away. */
export const changeQuoting = rewriting(/(?<==)(?:"[^"\\]*"|[^\s",;=]+(?=[\s,;]|$))/g, (value) => [
  value.startsWith('"') ? value.slice(1, -1) : `"${value}"`,
]);

/** Changes the white space around a separator, or between two words. */
export const changeSpace = rewriting(/[ \t]*[,;=][ \t]*|[ \t]+/g, (gap, { dice }) => {
  const separator = gap.trim();
  const space = (): string => dice.pick(["", "", " ", " ", "  ", "\t"]);
  return separator ? [space() + separator + space(), separator + space()] : [dice.pick(["  ", "\t", " \t "])];
});

/** Leaves out the space after every comma and semicolon, as some senders do throughout. */
export const dropSpaces: Variation = ({ text }) => [text.replace(/(?<=[,;]) +/g, "")];

/** Puts a number at a boundary: of its own size, of an integer type, or of another number in the text. */
export const changeNumber = rewriting(number, (digits, { text, dice }) => {
  const neighbour = dice.pick(stretchesOf(text, /\d+/g))?.text ?? digits;
  const near = (value: bigint): string => `${value + BigInt(dice.between(value > 0n ? -1 : 0, 1))}`;
  const ways = [
    (): string => "0",
    (): string => `0${digits}`,
    (): string => "9".repeat(digits.length),
    (): string => `${dice.between(0, 10 ** Math.min(digits.length, 9) - 1)}`.padStart(digits.length, "0"),
    (): string => near(BigInt(neighbour)),
  ] as const;
  return [dice.chance(0.35) ? near(dice.pick(limits)) : dice.pick(ways)()];
});

/** Lets two numbers that stand side by side change places, so that a range ends before it starts. */
export const swapNumbers = rewriting(/(?<![\w%])\d+[-/]\d+(?![\w%])/g, (pair) => [
  pair.replace(/(\d+)(.)(\d+)/, "$3$2$1"),
]);

/** Writes a number in a way that `Number` or `parseInt` takes, and a header seldom does. */
export const misspellNumber = rewriting(number, (digits, { dice }) => [
  dice.pick([
    `-${digits}`,
    `-${digits}`,
    `+${digits}`,
    `${digits}.5`,
    `${digits}e3`,
    `0x${digits}`,
    `${digits}px`,
    "NaN",
    "Infinity",
  ]),
]);

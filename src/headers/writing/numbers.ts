import { maxDeltaSeconds } from "../../../grammar/rules/syntax/numbers.js";
import { unwritable } from "../error.js";

/** A whole number, zero or more. */
export function writeInteger(value: number): string {
  return Number.isSafeInteger(value) && value >= 0 ? `${value}` : unwritable("a whole number from 0 to 2^53 - 1");
}

/** A time in seconds, rounded up. Anything past 68 years is "for ever" (RFC 9111 §1.2.2). */
export function writeSeconds(value: number): string {
  if (typeof value !== "number" || !(value >= 0)) unwritable("zero or more seconds");
  return `${Math.min(Math.ceil(value), maxDeltaSeconds)}`;
}

/** A number from 0 to 1 in plain digits. JavaScript writes 0.00000012 as 1.2e-7. */
function withoutExponent(fraction: number): string {
  const [digits = "", exponent] = `${fraction}`.split("e-");
  return exponent ? `0.${"0".repeat(+exponent - 1)}${digits.replace(".", "")}` : digits;
}

/**
 * `;q=0.5`, or nothing for 1. It has three decimals, and a small weight never becomes 0, which means "not at all".
 * With `loose` it has all its decimals.
 */
export function writeWeight(q: number | undefined, loose: boolean): string {
  if (q === undefined || (q === 1 && !loose)) return "";
  if (typeof q !== "number" || !(q >= 0 && q <= 1)) unwritable("a weight from 0 to 1");
  if (loose) return `;q=${withoutExponent(q)}`;
  const rounded = Math.max(Math.round(q * 1000), Math.sign(q)) / 1000;
  return rounded === 1 ? "" : `;q=${rounded}`;
}

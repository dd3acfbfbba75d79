// Sets of characters, as the boxes of a diagram show them.
import type { Span } from "./syntax.js";

const names = new Map([
  [0x09, "tab"],
  [0x0a, "LF"],
  [0x0d, "CR"],
  [0x20, "space"],
]);

const alphanumerics: readonly Span[] = [
  [0x41, 0x5a],
  [0x61, 0x7a],
  [0x30, 0x39],
];

const isVisible = (code: number): boolean => code > 0x20 && code < 0x7f;
const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, "0");
const codesIn = ([first, last]: Span): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Codes in rising order, as runs of neighbours. */
function runsOf(codes: readonly number[]): Span[] {
  const firsts = codes.filter((code, at) => codes[at - 1] !== code - 1);
  const lasts = codes.filter((code, at) => codes[at + 1] !== code + 1);
  return firsts.map((first, at) => [first, lasts[at] ?? first]);
}

function describeVisible(codes: readonly number[]): string[] {
  const spell = (some: readonly number[]): string => some.map((code) => String.fromCharCode(code)).join(" ");
  const missing = codesIn([0x21, 0x7e]).filter((code) => !codes.includes(code));
  if (missing.length === 0) return ["visible ASCII"];
  if (missing.length <= 8) return [`visible ASCII except ${spell(missing)}`];

  const within = ([first, last]: Span): number[] => codes.filter((code) => code >= first && code <= last);
  const ranges = alphanumerics
    .flatMap((span) => runsOf(within(span)))
    .map(([first, last]) => spell([...new Set([first, last])]).replace(" ", last - first > 1 ? "-" : " "));
  const marks = codes.filter((code) => !alphanumerics.some((span) => within(span).includes(code)));
  return [ranges.join(" "), spell(marks)].filter(Boolean);
}

/** Labels for a set of characters, such as "A-Z 0-9", "- _" and "space". Any character of any label is in the set. */
export function describeCharacters(spans: readonly Span[]): string[] {
  const codes = [...new Set(spans.flatMap(codesIn))].sort((a, b) => a - b);
  const unnamed = runsOf(codes.filter((code) => !isVisible(code) && !names.has(code)));
  return [
    ...describeVisible(codes.filter(isVisible)),
    ...[...names].flatMap(([code, name]) => (codes.includes(code) ? name : [])).reverse(),
    ...unnamed.map(([first, last]) => (first === last ? `%x${hex(first)}` : `%x${hex(first)}-${hex(last)}`)),
  ];
}

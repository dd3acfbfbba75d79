// Masking goes by a header's name, so it is only as good as the reading. Whatever may have been misread is marked here,
// for every form alike, and masking then hides it without asking what it holds.
import { allHeaders } from "../../headers/registry.js";
import { isFieldName } from "../message.js";
import type { Line, WrittenHead } from "./head.js";
import { isKnownName, looksLikeName } from "./names.js";

const nameWords = new Set(allHeaders.flatMap(({ name }) => name.toLowerCase().split("-")));
const notHeaders = ["invalid-line", "unread-text", "cut-short"];
const disorders = [...notHeaders, "space-before-colon", "folded-line"];

/** The end of the first words of a line, as far as they are those of known headers' names. They are no secret. */
function harmlessEnd(text: string): number {
  let end = 0;
  for (const [piece, word] of text.matchAll(/[ \t"'-]|([a-z\d]+)|:[ \t]*/giy)) {
    if (word && word.length > 1 && !nameWords.has(word.toLowerCase())) break;
    end += piece.length;
    if (piece[0] === ":" && end > 1) break;
  }
  return end;
}

// What shows that a line runs on into other text: a control character, the indent of a line that was joined to it, or
// in a status line anything but words.
const runsOn = /[\0-\b\n-\x1f]|(?<=[^\s:,;]) {8}|^HTTP\/[\w .,'()-]*[^\w .,'()-]/;

/** Where an understood line may run on into other text, also at a line break that follows no "," or ";". */
function soundEnd({ text, origins = [] }: Line, isFolded: boolean): number | undefined {
  const folds = isFolded ? origins.slice(1).map(({ offset }) => offset) : [];
  const fold = folds.find((offset) => !/[,;]/.test(text.charAt(offset - 2)));
  const found = runsOn.exec(text);
  return found ? Math.min(found.index + found[0].length, fold ?? text.length) : fold;
}

/** Whether an unknown name is a header's. A single word may as well be an offset, a user's name or part of a token. */
function isCredible({ text, field, origins = [] }: Line, isWithinHead: boolean): boolean {
  if (looksLikeName(field?.name ?? "")) return true;
  return isWithinHead && origins.length === 1 && /^(?![\da-f]{4}:)[a-z][\w.]*: /i.test(text);
}

/** Whether a name is that of a known header, or words of such names with a space where a hyphen belongs. */
function isPlain(name: string): boolean {
  return isKnownName(name) || (/^[a-z][a-z-]* [a-z -]+$/i.test(name) && harmlessEnd(name) === name.length);
}

/** Marks what may have been misread. In a head with any line that is out of order, only known headers are trusted. */
export function withDoubts(written: WrittenHead): WrittenHead {
  const { issues, method = "" } = written.head;
  const linesWith = (codes: readonly string[]): Set<number | undefined> =>
    new Set(issues.filter(({ code }) => codes.includes(code)).map(({ line }) => line));
  const [strays, folded] = [linesWith(notHeaders), linesWith(["folded-line"])];
  const isOrderly =
    linesWith(disorders).size === 0 && written.lines.every(({ field }) => !field || isFieldName(field.name));
  let isWithinHead = false;
  const lines = written.lines.map((line): Line => {
    const isUnderstood = line.field
      ? isPlain(line.field.name) || (isOrderly && isCredible(line, isWithinHead))
      : !strays.has(line.number) && /^[A-Za-z-]*$/.test(method);
    isWithinHead ||= isUnderstood;
    const doubtfulFrom = isUnderstood ? soundEnd(line, folded.has(line.number)) : harmlessEnd(line.text);
    return doubtfulFrom === undefined ? line : { ...line, doubtfulFrom };
  });
  return { ...written, lines };
}

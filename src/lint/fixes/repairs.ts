// Slips that any header can have. Each is tried out: it is the fix only if the grammar accepts the repaired text.
import type { Header } from "../../headers/header.js";
import { keywordsOf } from "../mistakes/grammar-words.js";
import { nearest } from "../mistakes/nearest.js";

type Repair = readonly [repair: (text: string) => string, fix: string];

// biome-ignore format: a table, with one repair on each line
const repairs: readonly Repair[] = [
  [(text) => text.replace(/[,;]$/, ""), "Remove the separator at the end."],
  [(text) => text.replace(/^(["'])(.*)\1$/, "$2"), "Remove the quotes around the value."],
  [(text) => text.replace(/^[a-z]+(?:-[a-z]+)+: /i, ""), "Remove the header's name from its value."],
  [(text) => text.replace(/^([^,]+), ?\1$/, "$1"), "Send the value once, and check whether both a proxy and the application set the header."],
  [(text) => text.replaceAll("'", '"'), "Write double quotes in place of the single ones."],
  [(text) => text.replaceAll(";", ","), "Separate the members with commas, and not with semicolons."],
  [(text) => text.replaceAll(",", ";"), "Write semicolons in place of the commas."],
  [(text) => text.replace(/(?<=[^,; ]) +(?=[^,; ])/g, ", "), "Separate the members with commas, and not with spaces."],
  [(text) => text.replace(/(?<=[^,; ]) +(?=[^,; ])/g, "; "), "Put a semicolon between the parts of the value."],
  [(text) => text.toLowerCase(), "Write the value in lower case."],
];

/** What a program leaves in a header when it had no value to put there. */
const leftovers: readonly (readonly [looks: RegExp, fix: string])[] = [
  [/^$/, "Give the header a value, or leave it out."],
  [
    /(?:^|[ =])(?:undefined|NaN|Invalid Date|\[object \w+\])(?:[,;]|$)/,
    "Check the code that sets the header: it turned something that is no valid value into text.",
  ],
  [/\$\{|\{\{/, "Fill in the placeholder before the header is sent."],
];

/** The fix for a value that a program failed to fill in. */
export function leftoverFix(text: string): string | undefined {
  return leftovers.find(([looks]) => looks.test(text))?.[1];
}

function isValid(header: Header, text: string): boolean {
  return header.safeParse(text, { strict: true }).ok;
}

/** The keywords of a header that are each a whole value of it. */
export function wholeKeywordsOf(header: Header): string[] {
  return keywordsOf(header.rule).filter((word) => isValid(header, word));
}

/** The fix for a value that one small change makes valid, or that is near one of the header's keywords. */
export function repairFix(header: Header, text: string): string | undefined {
  const keyword = /^[\w -]+$/.test(text) ? nearest(text, wholeKeywordsOf(header)) : undefined;
  return keyword ? `Write ${keyword}.` : repairs.find(([repair]) => isValid(header, repair(text)))?.[1];
}

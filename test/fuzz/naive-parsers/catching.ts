// Small parsers of the kind that apps have. Each has one bug, of the kind in the GitHub report that is named above it.
//
//   read(text, mended)   the parser; with `mended`, the same parser without its bug
//   expected(value)      the right result, from fieldline's value
//   plain                real values on which the bug does not show
//   awkward              a valid value on which it does
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { validText } from "../../../src/fuzz/index.js";
import { contentParsers } from "./content.js";
import { credentialParsers } from "./credentials.js";
import { linkParsers } from "./links.js";
import { transferParsers } from "./transfer.js";

export const naiveParsers = [...credentialParsers, ...linkParsers, ...contentParsers, ...transferParsers];

/** Whether a parser reads valid text as fieldline does. */
export function agrees({ header, read, expected }, text, mended) {
  const right = expected(header.parse(text, { strict: true }));
  try {
    return isDeepStrictEqual(read(text, mended), right);
  } catch {
    return false;
  }
}

/** Whether the parser is wrong on the text, and for no other reason than its bug. */
export function showsBug(parser, text) {
  return !agrees(parser, text, false) && agrees(parser, text, true);
}

/** How many runs it takes to show a parser's bug, or undefined where 1,000 do not. */
export function runsToCatch(parser, seed) {
  const hidden = fc.property(validText(parser.header), (text) => !showsBug(parser, text));
  const { failed, numRuns, counterexample } = fc.check(hidden, { seed, numRuns: 1000, endOnFailure: true });
  return failed && showsBug(parser, counterexample[0]) ? numRuns : undefined;
}

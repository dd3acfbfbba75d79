// A sample is a text that is drawn from a rule, mostly from its typical texts, and then varied.
import type { Arbitrary } from "fast-check";
import type { Rule } from "../../grammar/combinators/index.js";
import { remembered } from "../../grammar/values/remembered.js";
import { type Dice, rolled } from "./dice.js";
import { draw } from "./draw.js";
import { type Piece, piecesOf } from "./pieces.js";
import { variations } from "./variations/index.js";
import type { Subject } from "./variations/variation.js";
import { typicalTextsOf } from "./vocabulary.js";

type IsValid = (text: string) => boolean;

/** The share of samples that come from any branch with any characters, and so keep every branch within reach. */
const wildShare = 0.15;

const triesForAVariation = 3;
const triesForAMiss = 12;

const piecesOfTypical = remembered((_: Rule) => new Map<string, readonly Piece[]>());

/** `piecesOf`, worked out once for the texts that come up again and again. */
function knownPiecesOf(rule: Rule, text: string): readonly Piece[] {
  const known = piecesOfTypical(rule);
  const pieces = known.get(text) ?? piecesOf(rule, text);
  if (typicalTextsOf(rule).includes(text)) known.set(text, pieces);
  return pieces;
}

function subjectOf(rule: Rule, text: string, tolerant: boolean, dice: Dice): Subject {
  let pieces: readonly Piece[] | undefined;
  let otherLists: readonly Piece[] | undefined;
  return {
    text,
    dice,
    pieces(role) {
      pieces ??= knownPiecesOf(rule, text);
      return pieces.filter((piece) => piece.role === role);
    },
    otherLists() {
      otherLists ??= knownPiecesOf(rule, usualText(rule, dice)).filter(({ role }) => role === "list");
      return otherLists;
    },
    draw: (part, wild) => draw(part, { wild, tolerant }, dice) ?? "",
  };
}

function usualText(rule: Rule, dice: Dice): string {
  return draw(rule, { wild: false, tolerant: false }, dice) ?? "";
}

/** A valid text after some variations, each of which left it valid. */
function varied(rule: Rule, text: string, isValid: IsValid, dice: Dice): string {
  let subject = subjectOf(rule, text, false, dice);
  for (const [variation, share] of variations) {
    if (!dice.chance(share)) continue;
    for (let tried = 0; tried < triesForAVariation; tried++) {
      const changed = variation(subject).find((each) => each !== "" && each !== subject.text && isValid(each));
      if (changed === undefined) continue;
      subject = subjectOf(rule, changed, false, dice);
      break;
    }
  }
  return subject.text;
}

/** Texts of a rule in strict mode, most of them real structure with awkward content. Some do not match. */
export function strictSamples(rule: Rule, isValid: IsValid): Arbitrary<string> {
  return rolled((dice) => {
    if (dice.chance(wildShare)) return draw(rule, { wild: true, tolerant: false }, dice) ?? "";
    const text = usualText(rule, dice);
    return isValid(text) ? varied(rule, text, isValid, dice) : text;
  });
}

/** Texts from all of a rule's branches, the tolerated ones too. */
export function tolerantSamples(rule: Rule): Arbitrary<string> {
  return rolled((dice) => draw(rule, { wild: dice.chance(0.5), tolerant: true }, dice) ?? "");
}

/** Real texts after one variation too many: a member twice, a number out of range, a departure in one part. */
export function overvariedSamples(rule: Rule, isValid: IsValid): Arbitrary<string> {
  return rolled((dice) => {
    const subject = subjectOf(rule, usualText(rule, dice), true, dice);
    for (let tried = 0; tried < triesForAMiss; tried++) {
      const [variation] = dice.pick(variations) ?? [];
      const [changed] = variation?.(subject) ?? [];
      if (changed !== undefined && !isValid(changed)) return changed;
    }
    return subject.text;
  });
}

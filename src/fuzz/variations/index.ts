import { addAwkwardText, addEncodedText, emptyContent } from "./content.js";
import {
  addDecoy,
  addMember,
  addQuotedDecoy,
  borrowMember,
  dropMember,
  moveMember,
  redrawPart,
  repeatMember,
  swapTypical,
} from "./structure.js";
import type { Variation } from "./variation.js";
import {
  changeCase,
  changeCaseOfName,
  changeNumber,
  changeQuoting,
  changeSpace,
  disguiseWord,
  dropSpaces,
  misspellNumber,
  swapNumbers,
} from "./words.js";

/** Each variation with the share of texts that get it. Structure comes first, so that new parts are varied too. */
export const variations: readonly (readonly [variation: Variation, share: number])[] = [
  [borrowMember, 0.25],
  [addMember, 0.12],
  [repeatMember, 0.06],
  [addDecoy, 0.09],
  [addQuotedDecoy, 0.12],
  [dropMember, 0.08],
  [moveMember, 0.2],
  [swapTypical, 0.3],
  [redrawPart, 0.1],
  [changeQuoting, 0.18],
  [emptyContent, 0.04],
  [addAwkwardText, 0.4],
  [addAwkwardText, 0.08],
  [addEncodedText, 0.4],
  [changeNumber, 0.3],
  [swapNumbers, 0.04],
  [misspellNumber, 0.04],
  [disguiseWord, 0.08],
  [changeCase, 0.1],
  [changeCaseOfName, 0.12],
  [dropSpaces, 0.06],
  [changeSpace, 0.25],
];

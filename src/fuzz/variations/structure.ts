// Changes to which parts a text has, and to their order.
import { Sequence } from "../../../grammar/combinators/index.js";
import { sourceOf } from "../../../grammar/engine/walk.js";
import { backslashed } from "../draw.js";
import type { Piece, Role } from "../pieces.js";
import { lookAlike } from "./content.js";
import { replaced, type Subject, type Variation } from "./variation.js";
import { impostorOf } from "./words.js";

type Rearrangement = (members: readonly string[], list: Piece, subject: Subject) => readonly string[] | undefined;

/** A variation that gives one of the text's lists other members. */
function rearranging(rearrange: Rearrangement): Variation {
  return (subject) => {
    const list = subject.dice.pick(subject.pieces("list"));
    const term = list && sourceOf(list.rule);
    const members = list && rearrange(list.members, list, subject);
    if (!members || term?.kind !== "repeat") return [];
    const separator = term.separator ? subject.draw(term.separator, false) : "";
    return [replaced(subject.text, list, members.join(separator))];
  };
}

function withMember(members: readonly string[], member: string | undefined, { dice }: Subject): string[] | undefined {
  return member === undefined ? undefined : members.toSpliced(dice.between(0, members.length), 0, member);
}

/** The members that the same list has in another text. */
function otherMembers({ rule }: Piece, { otherLists }: Subject): string[] {
  return otherLists().flatMap((list) => (list.rule === rule ? list.members : []));
}

/** Adds a member from another text. */
export const borrowMember = rearranging((members, list, subject) =>
  withMember(members, subject.dice.pick(otherMembers(list, subject)), subject),
);

/** Adds a member that is drawn from the list's own rule. */
export const addMember = rearranging((members, { rule }, subject) => {
  const term = sourceOf(rule);
  if (term.kind !== "repeat") return undefined;
  return withMember(members, subject.draw(Sequence(...term.parts), subject.dice.chance(0.2)), subject);
});

/** Adds a member a second time. */
export const repeatMember = rearranging((members, _, subject) =>
  withMember(members, subject.dice.pick(members), subject),
);

/** Adds a member whose name only resembles that of another, as `x-max-age=5` does. */
export const addDecoy = rearranging((members, list, subject) => {
  const model = subject.dice.pick([...members, ...otherMembers(list, subject)]);
  const decoy = model?.replace(/[a-z][\w-]*/i, (name) => impostorOf(name, subject.dice));
  return withMember(members, decoy?.replace(/\d+/, "7"), subject);
});

/** Adds an unknown parameter whose quoted value looks like known ones, as `note="a, no-store"` does. */
export const addQuotedDecoy = rearranging((members, list, subject) => {
  const { dice } = subject;
  const model = dice.pick([...members, ...otherMembers(list, subject)]);
  const lead = model?.match(/^[,; \t]*/)?.[0];
  if (lead === undefined) return undefined;
  const value = `a${lookAlike(subject)}${dice.pick(["", "", "\\", '"', ", b", "; b"])}`;
  return withMember(members, `${lead}note="${backslashed(value)}"`, subject);
});

/** Leaves a member out. */
export const dropMember = rearranging((members, _, { dice }) =>
  members.length > 0 ? members.toSpliced(dice.between(0, members.length - 1), 1) : undefined,
);

/** Moves a member to another place. */
export const moveMember = rearranging((members, _, subject) => {
  if (members.length < 2) return undefined;
  const from = subject.dice.between(0, members.length - 1);
  const to = (from + subject.dice.between(1, members.length - 1)) % members.length;
  return members.toSpliced(from, 1).toSpliced(to, 0, ...members.slice(from, from + 1));
});

function redrawing(role: Role, wildShare: number): Variation {
  return ({ text, dice, pieces, draw }) => {
    const piece = dice.pick(pieces(role));
    return piece ? [replaced(text, piece, draw(piece.rule, dice.chance(wildShare)))] : [];
  };
}

/** Puts another known word or typical value in the place of one. */
export const swapTypical = redrawing("typical", 0);

/** Draws one part again, from any of its branches. */
export const redrawPart = redrawing("part", 0.5);

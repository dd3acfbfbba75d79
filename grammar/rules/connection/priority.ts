// RFC 9218 §4, §5

import {
  Digit,
  End,
  Expression,
  Field,
  Fold,
  Keyword,
  Literal,
  Mapped,
  Or,
  type Reading,
  type ValueOf,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { ignorable, keyed } from "../../shapes/shape.js";
import { emptyRecord } from "../../values/records.js";
import { dictionaryOf, plain } from "../structured-fields/containers.js";
import { type Dictionary, dictMember, type StructuredMember } from "../structured-fields/fields.js";
import { between, boolean } from "../structured-fields/scalars.js";
import { memberEnd, spacedComma } from "../syntax/lists.js";

/** How soon a response is wanted. */
export interface PriorityParameters {
  /** From 0, the most urgent, to 7. The default is 3. */
  readonly urgency: number;
  /** Whether the response is of use as its parts arrive. The default is false. */
  readonly incremental: boolean;
  /** The other members, where there are some. */
  readonly extensions?: Dictionary;
}

/** The members that have come as `urgency` and `incremental`, and under `others` those that came as any `dict-member`. */
interface PriorityDraft {
  urgency: number;
  incremental: boolean;
  others?: Record<string, StructuredMember>;
}

const defaultUrgency = 3;
const exactly = { caseSensitive: true };

/** What the Dictionary's keys stand for. A value of the wrong type or range is left out (§4). */
export const priorityParameters = dictionaryOf<Partial<PriorityParameters>>({
  urgency: keyed("u", ignorable(plain(between(0, 7)))),
  incremental: keyed("i", ignorable(plain(boolean))),
});

// priority-member = urgency / incremental / dict-member
const priorityMember = Or(
  "priority-member",
  Expression("urgency", Literal("u=", exactly), Digit(/[0-7]/), memberEnd),
  Expression("incremental", Keyword({ i: true }, exactly), memberEnd),
  dictMember,
);

// Of a repeated key the last counts, even where it is then left out (RFC 9651 §4.2.2).
function addMember(draft: PriorityDraft, member: ValueOf<typeof priorityMember>): PriorityDraft {
  if (typeof member === "number") {
    draft.urgency = member;
    delete draft.others?.u;
  } else if (member === true) {
    draft.incremental = true;
    delete draft.others?.i;
  } else {
    const [key, value] = member;
    draft.others ??= emptyRecord();
    draft.others[key] = value;
    if (key === "u") draft.urgency = defaultUrgency;
    if (key === "i") draft.incremental = false;
  }
  return draft;
}

function finish(draft: PriorityDraft, reading: Reading): PriorityParameters | undefined {
  if (!draft.others) return draft;
  const given = priorityParameters.read(draft.others, reading);
  return given && { urgency: draft.urgency, incremental: draft.incremental, ...given };
}

const defaults = Mapped([], (): PriorityDraft => ({ urgency: defaultUrgency, incremental: false }));

// Priority = sf-dictionary
export const priority = Field(
  "Priority",
  Mapped(
    [Fold(defaults, [priorityMember], addMember, { separator: spacedComma }), End()],
    finish,
    priorityParameters.tolerates,
  ),
  { compileFor: "speed" },
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[priority, ["u=0", "u=3, i", "i", "u=7, i=?0", "i=?1, u=1"]]];
}

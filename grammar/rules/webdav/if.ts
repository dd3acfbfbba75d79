// The If header (RFC 4918 §10.4.2). It guards a write, so nothing is tolerated. Its grammar is in the notation of
// RFC 2616, where space may stand between any two words.

import {
  Chars,
  Expression,
  Field,
  Keyword,
  Literal,
  Mapped,
  Optional,
  Or,
  Ows,
  Repeat,
  type Rule,
  Sequence,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { codedUrl, simpleRef } from "./references.js";

interface Tag {
  /** The tag without its quotes. */
  readonly tag: string;
  readonly weak: boolean;
}

/** That a resource has a state token, such as a lock's, or an entity tag. With `not`, that it has not. */
export type StateCondition =
  | { readonly not: boolean; readonly token: string; readonly etag?: undefined }
  | { readonly not: boolean; readonly etag: Tag; readonly token?: undefined };

/** What is asked of one resource. It holds if all the conditions of any one list do. */
export interface ResourceConditions {
  /** As written: a URL or a path. Without it, the conditions are on the request's target. */
  readonly resource?: string;
  readonly lists: readonly (readonly StateCondition[])[];
}

function OneOrMore<Value>(item: Rule<Value>): Rule<readonly Value[]>;
function OneOrMore(item: Rule): Rule {
  return Repeat(item, { min: 1, separator: Ows() });
}

// entity-tag = [ weak ] opaque-tag, as in RFC 2616 §3.11, where it may hold a space
// A backslash is no escape, so that the tag equals that of an ETag.
const entityTag = Expression(
  "entity-tag",
  Mapped(
    [Optional(Keyword({ "W/": true })), Literal('"'), Chars(/[ !#-~\x80-\xff]/, 0), Literal('"')],
    (weak, tag): Tag => ({ tag, weak: weak === true }),
  ),
);

// Condition = [ "Not" ] ( State-token / "[" entity-tag "]" )
// State-token = Coded-URL
const condition = Expression(
  "Condition",
  Mapped(
    [
      Optional(Keyword({ Not: true }), Ows()),
      Or(Expression("State-token", codedUrl), Sequence(Literal("["), entityTag, Literal("]"))),
    ],
    (not, state): StateCondition => ({
      not: not === true,
      ...(typeof state === "string" ? { token: state } : { etag: state }),
    }),
  ),
);

// List = "(" 1*Condition ")"
const list = Expression("List", Literal("("), Ows(), OneOrMore(condition), Ows(), Literal(")"));

// Resource-Tag = "<" Simple-ref ">"
const resourceTag = Expression("Resource-Tag", Literal("<"), simpleRef, Literal(">"));

// Tagged-list = Resource-Tag 1*List
const taggedList = Expression(
  "Tagged-list",
  Mapped([resourceTag, Ows(), OneOrMore(list)], (resource, lists): ResourceConditions => ({ resource, lists })),
);

// No-tag-list = List
const untaggedLists = Mapped([OneOrMore(Expression("No-tag-list", list))], (lists): readonly ResourceConditions[] => [
  { lists },
]);

// If = 1*No-tag-list / 1*Tagged-list
export const ifHeader = Field("If", Or(untaggedLists, OneOrMore(taggedList)));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[entityTag, ['"v1"', 'W/"a weak tag"']]];
}

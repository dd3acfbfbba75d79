import {
  Alias,
  Char,
  Chars,
  Expression,
  type Fault,
  Field,
  Keyword,
  Literal,
  LongRun,
  Loosened,
  Mapped,
  Not,
  Optional,
  Or,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { parameterEnd } from "../syntax/lists.js";

/** An entity tag (RFC 9110 §8.8.3). */
export interface EntityTag {
  /** The tag without its quotes. */
  readonly tag: string;
  readonly weak: boolean;
}

const unquotedTag: Fault = { code: "unquoted-etag", expected: "an entity tag in quotes" };
const spaceInTag: Fault = { code: "space-in-etag", expected: "no space in an entity tag" };
const smallWeak: Fault = { code: "lowercase-weak", expected: "W/ with a capital" };

// weak = %s"W/"
const weak = Expression(
  "weak",
  Or(Keyword({ "W/": true }, { caseSensitive: true }), Tolerated(smallWeak, Keyword({ "w/": true }))),
);

const tagChar = /[!#-~\x80-\xff]/;

/** `etagc = %x21 / %x23-7E / obs-text` (RFC 9110 §8.8.3): a character of an entity tag. It yields the character. */
export const etagc = Alias("etagc", Char(tagChar));

/** `opaque-tag = DQUOTE *etagc DQUOTE` (RFC 9110 §8.8.3). */
export const opaqueTag = Expression(
  "opaque-tag",
  Literal('"'),
  Loosened(spaceInTag, LongRun(tagChar, 0), LongRun(/[ !#-~\x80-\xff]/, 0)),
  Literal('"'),
);

// Many servers forget the quotes. A star is never read as a tag: it would turn "any" into "this one".
const bareTag = Tolerated(unquotedTag, Not(Literal("*"), parameterEnd), Chars(/[!#-+\--~\x80-\xff]/));

/** `entity-tag = [ weak ] opaque-tag` (RFC 9110 §8.8.3). */
export const entityTag = Expression(
  "entity-tag",
  Mapped([Optional(weak), Or(opaqueTag, bareTag)], (isWeak, tag): EntityTag => ({ tag, weak: isWeak === true })),
);

// ETag = entity-tag
export const etag = Field("ETag", entityTag);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      opaqueTag,
      [
        '"33a64df551425fcc"',
        '"5e15153d-120f"',
        '"v1"',
        '"abc123-gzip"',
        '"2a-Kq5sNclPz7QV2+lfQIuc6R7oRu0="',
        '"1"',
        '""',
      ],
    ],
  ];
}

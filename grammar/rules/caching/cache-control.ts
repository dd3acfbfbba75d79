import {
  Ahead,
  Expression,
  type Fault,
  Field,
  Fold,
  Keyword,
  Literal,
  Mapped,
  Not,
  Optional,
  Or,
  QuotedString,
  type Reading,
  type Rule,
  SecondTry,
  Sequence,
  Text,
  Token,
  Tolerated,
  Within,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { negativeSeconds, repeatedParameter } from "../../departures.js";
import { addFirst, emptyRecord, ownEntry, type ParameterMap } from "../../values/records.js";
import { namedValue } from "../syntax/directives.js";
import { Forgiving, junk, skippedMember } from "../syntax/forgiving.js";
import { commaOrSemicolon, List, parameterEnd, SpaceForComma, Trimmed } from "../syntax/lists.js";
import { deltaSeconds, looseSeconds } from "../syntax/numbers.js";
import { equals, parameterValue } from "../syntax/parameters.js";
import { lowercaseToken, tokenEnd } from "../syntax/tokens.js";

/** Cache directives (RFC 9111 §5.2, RFC 5861, RFC 8246). Times are in seconds. */
export interface CacheDirectives {
  readonly maxAge?: number;
  readonly sMaxage?: number;
  /** `true` accepts a response however stale it is. */
  readonly maxStale?: number | true;
  readonly minFresh?: number;
  readonly staleWhileRevalidate?: number;
  readonly staleIfError?: number;
  /** `true` for the whole response, or the names of the headers that it applies to. */
  readonly noCache?: true | readonly string[];
  /** `true` for the whole response, or the names of the headers that it applies to. */
  readonly private?: true | readonly string[];
  readonly noStore?: true;
  readonly public?: true;
  readonly noTransform?: true;
  readonly mustRevalidate?: true;
  readonly proxyRevalidate?: true;
  readonly mustUnderstand?: true;
  readonly onlyIfCached?: true;
  readonly immutable?: true;
  /** The other directives. One without a value is "". */
  readonly extensions: ParameterMap;
}

type Key = Exclude<keyof CacheDirectives, "extensions">;
type Argument = number | true | readonly string[];
type Directives = { [Name in Key]?: Argument } & { extensions: Record<string, string> };

type Directive = Key | [Key, Argument] | { name: string; value: string };

/** The directives that take seconds, with their keys. */
export const timedDirectives = {
  "max-age": "maxAge",
  "s-maxage": "sMaxage",
  "max-stale": "maxStale",
  "min-fresh": "minFresh",
  "stale-while-revalidate": "staleWhileRevalidate",
  "stale-if-error": "staleIfError",
} as const;

const qualified = { "no-cache": "noCache", private: "private" } as const;

/** The directives that may stand alone, with their keys. */
export const bareDirectives = {
  ...qualified,
  "no-store": "noStore",
  public: "public",
  "no-transform": "noTransform",
  "must-revalidate": "mustRevalidate",
  "proxy-revalidate": "proxyRevalidate",
  "must-understand": "mustUnderstand",
  "only-if-cached": "onlyIfCached",
  immutable: "immutable",
  "max-stale": "maxStale",
} as const;

/** The known directives, and the member that holds each. */
export const directiveKeys: Readonly<Record<string, Key>> = { ...timedDirectives, ...bareDirectives };

const quotedSeconds: Fault = { code: "quoted-number", expected: "seconds without quotes" };
const wrongArgument: Fault = {
  code: "invalid-directive",
  expected: "the argument that this directive is defined with",
};
const quotedList: Fault = { code: "quoted-list", expected: "no quotes around the directives" };

// A space ends a directive only before a known one, since it may also stand in a value that lacks its quotes.
const space = SpaceForComma(Sequence(Keyword(directiveKeys), tokenEnd));
const directiveEnd = Or(parameterEnd, Ahead(space));
const directiveValue = Or(SecondTry(Token(), Ahead(space)), parameterValue);

// A negative lifetime can only mean "stale already".
const seconds = Or(
  looseSeconds,
  Tolerated(quotedSeconds, Within(QuotedString(), deltaSeconds)),
  Tolerated(
    negativeSeconds,
    Mapped([Literal("-"), deltaSeconds], () => 0),
  ),
);

// With no names, the directive is read as bare, which is the safer of its meanings.
const fieldNames = Mapped([Within(directiveValue, List(lowercaseToken))], (names) => (names.length > 0 ? names : true));

const known = Or(
  Sequence(Keyword(bareDirectives), directiveEnd),
  Sequence(Keyword(timedDirectives), equals, seconds, directiveEnd),
  Sequence(Keyword(qualified), equals, fieldNames),
);

const anyDirective = [lowercaseToken, Optional(equals, directiveValue), directiveEnd] as const;

const extension = Mapped(anyDirective, (name, value = "", reading) =>
  Object.hasOwn(directiveKeys, name) ? reading.refuse(wrongArgument) : { name, value },
);

// cache-directive = token [ "=" ( token / quoted-string ) ]
const typedDirective: Rule<Directive> = Or("cache-directive", known, extension);

/** The directives that forbid something or limit a lifetime. To lose one could make a cache keep what it must not. */
const restriction = /no-(?:store|cache|transform)|private|revalidate|must-understand|only-if-cached|max-?age/i;

/**
 * What a known directive with a wrong argument is read as. A lifetime is over (RFC 9111 §4.2.1), a ban holds, and a
 * permission is left out, which `false` stands for.
 */
function safestReading(name: string, value = "", reading: Reading): Directive | false | undefined {
  const key = ownEntry(directiveKeys, name);
  if (!key || restriction.test(value)) return reading.refuse(wrongArgument);
  if (key === "maxAge" || key === "sMaxage") return [key, 0];
  return restriction.test(name) && Object.hasOwn(bareDirectives, name) && key;
}

/** Matches text that could be a restriction, or whose quote could hide one. Any other bad member is left out. */
const mayRestrict = Mapped([Text(junk)], (text) => restriction.test(text) || text.includes('"') || undefined);

const badDirective = Or(
  Tolerated(wrongArgument, Mapped(anyDirective, safestReading)),
  Sequence(Not(mayRestrict), skippedMember),
);

/** Sets the commonest bare directives by name, which is several times faster than by key. A repeat changes nothing. */
function setCommonFlag(directives: Directives, key: Key): boolean {
  if (key === "noCache") directives.noCache = true;
  else if (key === "noStore") directives.noStore = true;
  else if (key === "private") directives.private = true;
  else if (key === "public") directives.public = true;
  else if (key === "mustRevalidate") directives.mustRevalidate = true;
  else if (key === "immutable") directives.immutable = true;
  else return false;
  return true;
}

function addKnown(directives: Directives, key: Key, argument: Argument, reading: Reading): Directives | undefined {
  if (argument === true && !reading.checking && setCommonFlag(directives, key)) return directives;
  if (key === "maxAge" && directives.maxAge === undefined) {
    directives.maxAge = argument;
    return directives;
  }
  const earlier = directives[key];
  // Of repeats the first counts, but a bare no-cache or private covers more than one that names headers.
  if (earlier === undefined || (argument === true && typeof earlier === "object")) directives[key] = argument;
  return earlier === undefined ? directives : reading.tolerate(repeatedParameter, directives);
}

function addDirective(
  directives: Directives,
  directive: Directive | false | undefined,
  reading: Reading,
): Directives | undefined {
  if (!directive) return directives;
  if (typeof directive === "string") return addKnown(directives, directive, true, reading);
  if (Array.isArray(directive)) return addKnown(directives, directive[0], directive[1], reading);
  return addFirst(directives.extensions, directive.name, directive.value, reading) && directives;
}

// V8 leaves room for more members in an empty literal alone.
const noDirectives = Mapped([], (): Directives => {
  const directives: Partial<Directives> = {};
  directives.extensions = emptyRecord();
  return directives as Directives;
});

function DirectiveList(member: Rule<Directive | false | undefined>): Rule<Directives> {
  return Trimmed(
    Fold(noDirectives, [member], addDirective, {
      separator: Or(commaOrSemicolon, space),
      tolerates: [repeatedParameter],
    }),
  );
}

// Cache-Control = #cache-directive
// The cast: `known` pairs each key with its own kind of argument, which one type for all keys cannot say.
export const cacheControl = Field(
  "Cache-Control",
  Or(
    Tolerated(quotedList, Ahead(Literal('"')), Within(QuotedString(), DirectiveList(typedDirective))),
    Forgiving<Directive | false | undefined, Directives>(typedDirective, DirectiveList, {
      end: directiveEnd,
      otherwise: badDirective,
    }),
  ) as Rule<CacheDirectives>,
  { compileFor: "speed" },
);

/** `cache-directive = token [ "=" ( token / quoted-string ) ]` (RFC 9111 §5.2). It yields `{ name, value? }`. */
export const cacheDirective = Expression("cache-directive", namedValue);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      cacheControl,
      [
        "public, max-age=31536000, immutable",
        "max-age=0, must-revalidate",
        "no-cache, no-store",
        "s-maxage=600, max-age=60",
        'private="Set-Cookie, Authorization", max-age=300',
        'no-cache="Set-Cookie"',
        'max-age=60, community="UCI"',
      ],
    ],
  ];
}

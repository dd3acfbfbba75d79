// No specification defines it. MDN lists its rules.

import {
  Ahead,
  Digits,
  Expression,
  Field,
  Keyword,
  Literal,
  Lowercased,
  Mapped,
  Not,
  Optional,
  Or,
  Ows,
  type Reading,
  Rws,
  Sequence,
  Skip,
  Token,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { noMember, wrongSeparator } from "../../departures.js";
import { emptyRecord } from "../../values/records.js";
import { dateOf, dayName, httpDate, looseDate, monthName, timeOfDay } from "../syntax/dates.js";
import { skippedMember } from "../syntax/forgiving.js";
import { commaOrSemicolon, List, parameterEnd } from "../syntax/lists.js";
import { dateTime, fullDate, numericOffset, withinYears } from "../syntax/timestamps.js";
import { tokenEnd } from "../syntax/tokens.js";

/** What a crawler may do with a response. `none` is read as `noindex` and `nofollow`. */
export interface IndexingRules {
  /** No restriction, which is the default. */
  readonly all?: boolean;
  readonly noindex?: boolean;
  readonly nofollow?: boolean;
  readonly nosnippet?: boolean;
  readonly notranslate?: boolean;
  readonly noimageindex?: boolean;
  /** In spite of `noindex`, it may be indexed as a part of a page that embeds it. */
  readonly indexifembedded?: boolean;
  /** The most characters in a snippet, or -1 for no limit. */
  readonly maxSnippet?: number;
  readonly maxImagePreview?: "none" | "standard" | "large";
  /** The most seconds in a preview, or -1 for no limit. */
  readonly maxVideoPreview?: number;
  readonly unavailableAfter?: Date;
  /** The other rules, such as "noarchive", in lower case, where there are some. */
  readonly extensions?: readonly string[];
}

/** The rules for all crawlers, and those for single ones. */
export interface RobotsPolicy extends IndexingRules {
  /** The rules that a crawler has on top of those for all, by its name in lower case, where there are some. */
  readonly bots?: Readonly<Record<string, IndexingRules>>;
}

export const robotsFlags = [
  "all",
  "noindex",
  "nofollow",
  "nosnippet",
  "notranslate",
  "noimageindex",
  "indexifembedded",
];

/** The rules that take a value, and their members. */
export const robotsLimits = {
  "max-snippet": "maxSnippet",
  "max-image-preview": "maxImagePreview",
  "max-video-preview": "maxVideoPreview",
  unavailable_after: "unavailableAfter",
} as const;

const previews = ["none", "standard", "large"];
const space = Literal(" ");
const colon = Sequence(Ows(), Literal(":"), Ows());

/** The hours by which the zones of RFC 822 §5.1 are ahead of UTC. */
const zoneHours = { UT: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 };

const mailDate = Expression(
  "rfc822-date",
  Optional(Skip(dayName), Literal(", ")),
  Mapped(
    [
      Digits(1, 2),
      space,
      monthName,
      space,
      Digits(4, 4),
      space,
      timeOfDay,
      space,
      Or(
        Mapped([Keyword(zoneHours)], (hours) => hours * 3600),
        numericOffset,
      ),
    ],
    (day, month, year, time, offset, reading) => dateOf(year, month, day, time - offset, reading),
  ),
);

const anyDate = Or(dateTime, fullDate, Sequence(mailDate, parameterEnd), Tolerated(looseDate, httpDate));

type Limit = number | string | Date;

const limit = Or(
  Sequence(
    Keyword({ "max-snippet": "maxSnippet", "max-video-preview": "maxVideoPreview" }),
    colon,
    Or(Keyword({ "-1": -1 }), Digits(1, 15)),
  ),
  Sequence(Keyword({ "max-image-preview": "maxImagePreview" }), colon, Keyword(previews)),
  Sequence(Keyword({ unavailable_after: "unavailableAfter" }), colon, Mapped([anyDate], withinYears)),
);

type IndexingRule = string | readonly [member: string, limit: Limit];

// Servers also put only a space between rules. It is taken for a comma after a known word, where it can be nothing else.
const indexingRule = Or(
  "indexing-rule",
  Sequence(limit, parameterEnd),
  Sequence(Keyword([...robotsFlags, "none"]), tokenEnd, Not(colon), Or(parameterEnd, Ahead(Rws()))),
  Sequence(Lowercased(Token()), parameterEnd),
);

const botName = Expression("bot-name", Not(Keyword(robotsLimits), colon), Lowercased(Token()));

/** How much a limit allows. */
function leeway(value: unknown): number {
  if (typeof value === "string") return previews.indexOf(value);
  return value === -1 ? Infinity : Number(value);
}

type RulesDraft = Record<string, unknown> & { extensions?: string[] };

/** Of two rules that conflict, the stricter counts. */
function addRule(rules: RulesDraft, rule: IndexingRule): void {
  if (typeof rule !== "string") {
    const [member, value] = rule;
    if (!(member in rules) || leeway(value) < leeway(rules[member])) rules[member] = value;
  } else if (rule === "none") Object.assign(rules, { noindex: true, nofollow: true });
  else if (robotsFlags.includes(rule)) rules[rule] = true;
  else {
    rules.extensions ??= [];
    rules.extensions.push(rule);
  }
}

type Member = readonly [bot: string | undefined, rule: IndexingRule | undefined];

/** A bot's name holds for all rules up to the next name. */
function readPolicy(members: readonly Member[], reading: Reading): RobotsPolicy | undefined {
  const policy: RulesDraft = {};
  const bots = emptyRecord<RulesDraft>();
  let bot: string | undefined;
  for (const [named, rule] of members) {
    bot = named ?? bot;
    if (rule === undefined) continue;
    const rules = bot === undefined ? policy : (bots[bot] ?? {});
    addRule(rules, rule);
    if (bot === undefined) continue;
    bots[bot] = rules;
    policy.bots = bots;
  }
  // The cast: `addRule` gives each member the type that its branch of the grammar yields.
  return Object.keys(policy).length > 0 ? (policy as RobotsPolicy) : reading.refuse(noMember);
}

// A bad rule is left out, but the name before it stays, or the rules after it would hold for another bot.
const member = Sequence(Optional(botName, colon), Or(indexingRule, skippedMember));

// X-Robots-Tag = 1#( [ bot-name ":" ] indexing-rule )
export const xRobotsTag = Field(
  "X-Robots-Tag",
  Mapped([List(member, { min: 1, separator: Or(commaOrSemicolon, Tolerated(wrongSeparator, Rws())) })], readPolicy),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[botName, ["googlebot", "bingbot", "Googlebot-News"]]];
}

// Edge Architecture Specification §2.2 and §2.3. The two stale- directives are those that Fastly adds.

import { Field, Literal, Not, Optional, type Reading, Refined, Sequence, Token } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { invalidDirective, repeatedParameter } from "../../departures.js";
import { members } from "../../shapes/members.js";
import { needsOf, refined, type Shape } from "../../shapes/shape.js";
import { type NameAndValue, pairsToRecord } from "../../values/pairs.js";
import { type Draft, emptyRecord, type ParameterMap } from "../../values/records.js";
import { directiveFlag, directiveOf, directiveSyntax, directiveText } from "../syntax/directive-shapes.js";
import { nameAndValue } from "../syntax/directives.js";
import { List, memberEnd, SimpleList, spacedSemicolon } from "../syntax/lists.js";
import { deltaSeconds } from "../syntax/numbers.js";

/** What a surrogate, such as a CDN, is to do with a response. */
export interface SurrogateDirectives {
  readonly noStore?: boolean;
  /** Only surrogates near the origin may store it. */
  readonly noStoreRemote?: boolean;
  /** The seconds for which it is fresh. */
  readonly maxAge?: number;
  /** The 600 of `max-age=30+600`: the seconds for which it may be served after that. */
  readonly freshnessExtension?: number;
  readonly staleWhileRevalidate?: number;
  readonly staleIfError?: number;
  /** The capabilities by which to process the content, such as "ESI/1.0". */
  readonly content?: readonly string[];
  /** The other directives. One without a value is "". */
  readonly extensions: ParameterMap;
}

/** The directives for all surrogates, and those for single ones. */
export interface SurrogatePolicy extends SurrogateDirectives {
  /** The directives that name a device, by its token, where there are some. */
  readonly targets?: Readonly<Record<string, SurrogateDirectives>>;
}

type Lifetime = readonly [maxAge: number, freshnessExtension?: number | undefined];

/** As in Cache-Control, a wrong argument leaves a ban standing, and makes a lifetime 0. */
function orElse<Value>(shape: Shape<Value, string>, safe: Value): Shape<Value, string> {
  return {
    ...shape,
    tolerates: [...shape.tolerates, invalidDirective],
    read: (text, reading) => shape.read(text, reading) ?? reading.tolerate(invalidDirective, safe),
  };
}

const ban = orElse(directiveFlag, true);
const staleSeconds = orElse(directiveOf(deltaSeconds), 0);

export const surrogateDirectives = members<
  Omit<SurrogateDirectives, "maxAge" | "freshnessExtension"> & { readonly maxAge?: Lifetime },
  string
>({
  dialect: "directives",
  rest: "extensions",
  shapes: {
    noStore: ban,
    noStoreRemote: ban,
    maxAge: orElse<Lifetime>(directiveOf(Sequence(deltaSeconds, Optional(Literal("+"), deltaSeconds))), [0]),
    staleWhileRevalidate: staleSeconds,
    staleIfError: staleSeconds,
    content: refined(directiveText(), { read: (text) => text.match(/[^\t ]+/g) ?? [] }),
  },
});

function readDirectives(pairs: readonly NameAndValue[], reading: Reading): SurrogateDirectives | undefined {
  const record = pairsToRecord(pairs, reading);
  const read = record && surrogateDirectives.read(record, reading);
  if (!read) return undefined;
  const { maxAge: [maxAge, freshnessExtension] = [], ...others } = read;
  return {
    ...(maxAge !== undefined && { maxAge }),
    ...(freshnessExtension !== undefined && { freshnessExtension }),
    ...others,
  };
}

type Targeted = readonly [directive: NameAndValue, device: string | undefined];

function readPolicy(directives: readonly Targeted[], reading: Reading): SurrogatePolicy | undefined {
  const forAll: NameAndValue[] = [];
  const byDevice = emptyRecord<NameAndValue[]>();
  for (const [directive, device] of directives) {
    const pairs = device === undefined ? forAll : (byDevice[device] ?? []);
    if (device !== undefined) byDevice[device] = pairs;
    pairs.push(directive);
  }
  const policy: Draft<SurrogatePolicy> | undefined = readDirectives(forAll, reading);
  const targets = emptyRecord<SurrogateDirectives>();
  for (const [device, pairs] of Object.entries(byDevice)) {
    const own = readDirectives(pairs, reading);
    if (!own || !policy) return undefined;
    targets[device] = own;
    policy.targets = targets;
  }
  return policy;
}

// A ban after a semicolon was meant as a directive, and must not be lost as the name of a device.
const target = Optional(spacedSemicolon, Not(Literal("no-store")), Token("device-token"), memberEnd);

// Surrogate-Control = 1#( control-directive [ ";" device-token ] )
export const surrogateControl = Field(
  "Surrogate-Control",
  Refined(
    SimpleList(Sequence(nameAndValue, target), 1),
    { read: readPolicy, ...needsOf([surrogateDirectives, { tolerates: [repeatedParameter] }]) },
    () => List(Sequence(directiveSyntax("control-directive", surrogateDirectives, nameAndValue), target), { min: 1 }),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      surrogateControl,
      ["max-age=3600+600", 'content="ESI/1.0 ESI-Inline/1.0", max-age=60', "no-store;edge, max-age=300"],
    ],
  ];
}

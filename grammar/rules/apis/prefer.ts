// Preferences (RFC 7240).

import {
  Alias,
  End,
  Expression,
  type Fault,
  Field,
  Keyword,
  Literal,
  Mapped,
  Or,
  type Reading,
  Refined,
  Sequence,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { emptyMember, invalidDirective, repeatedParameter } from "../../departures.js";
import { members } from "../../shapes/members.js";
import { ignorable, needsOf } from "../../shapes/shape.js";
import { type NameAndValue, pairsToRecord } from "../../values/pairs.js";
import { emptyRecord, type ParameterMap } from "../../values/records.js";
import { directiveFlag, directiveOf, directiveSyntax, directiveText } from "../syntax/directive-shapes.js";
import { looseParameter, looseParameters, nameAndValue } from "../syntax/directives.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { List, strayCommas } from "../syntax/lists.js";
import { looseSeconds } from "../syntax/numbers.js";

/** What a client would like of a server, or what the server followed. */
export interface Preferences {
  /** Answer 202 rather than take long. */
  readonly respondAsync?: true;
  readonly return?: "minimal" | "representation" | (string & {});
  /** How many seconds the client expects to wait. */
  readonly wait?: number;
  readonly handling?: "strict" | "lenient" | (string & {});
  /** The other preferences. One without a value is "". */
  readonly extensions: ParameterMap;
}

/** Preferences as a request has them. */
export interface RequestedPreferences extends Preferences {
  /** The parameters of each preference that has any, under its name in the header. */
  readonly parameters?: Readonly<Record<string, ParameterMap>>;
}

type WrittenPreference = readonly [preference: NameAndValue, parameters: readonly NameAndValue[] | undefined];

const strayParameters: Fault = { code: "stray-parameter", expected: "no parameters; they are left out" };

// A server must pass over a preference that it cannot use, and never fail for it (§2).
export const preferences = members<Preferences, string>({
  dialect: "directives",
  rest: "extensions",
  shapes: {
    respondAsync: ignorable(directiveFlag, invalidDirective),
    return: directiveText(Keyword(["representation", "minimal"])),
    wait: ignorable(directiveOf(looseSeconds), invalidDirective),
    handling: directiveText(Keyword(["strict", "lenient"])),
  },
});

function readPreferences(list: readonly WrittenPreference[], reading: Reading): Preferences | undefined {
  const record = pairsToRecord(
    list.map(([pair]) => pair),
    reading,
  );
  return record && preferences.read(record, reading);
}

function readRequested(list: readonly WrittenPreference[], reading: Reading): RequestedPreferences | undefined {
  const parameters = emptyRecord<ParameterMap>();
  const seen = new Set<string>();
  for (const [[name], pairs = []] of list) {
    const own = pairsToRecord(pairs, reading);
    if (!own) return undefined;
    if (pairs.length > 0 && !seen.has(name)) parameters[name] = own;
    seen.add(name);
  }
  const read = readPreferences(list, reading);
  // A preference that was left out takes its parameters with it.
  if (read?.wait === undefined) delete parameters.wait;
  if (!read?.respondAsync) delete parameters["respond-async"];
  return read && Object.keys(parameters).length > 0 ? { ...read, parameters } : read;
}

function readApplied(list: readonly WrittenPreference[], reading: Reading): Preferences | undefined {
  const applied = readPreferences(list, reading);
  return applied && list.some(([, pairs]) => pairs) ? reading.tolerate(strayParameters, applied) : applied;
}

// preference = token [ BWS "=" BWS word ] *( OWS ";" [ OWS parameter ] )
const preferenceList = Or(
  ForgivingList(Expression("preference", looseParameter, looseParameters), 1),
  Tolerated(
    emptyMember,
    Mapped([Literal(","), strayCommas, End()], (): readonly WrittenPreference[] => []),
  ),
);

// Prefer = 1#preference
export const prefer = Field(
  "Prefer",
  Refined(preferenceList, { read: readRequested, ...needsOf([preferences, { tolerates: [repeatedParameter] }]) }, () =>
    List(Alias("preference", Sequence(directiveSyntax("applied-pref", preferences, nameAndValue), looseParameters)), {
      min: 1,
    }),
  ),
);

// Preference-Applied = 1#applied-pref, which is a preference without parameters
export const preferenceApplied = Field(
  "Preference-Applied",
  Refined(
    preferenceList,
    { read: readApplied, ...needsOf([preferences, { tolerates: [repeatedParameter, strayParameters] }]) },
    () => List(directiveSyntax("applied-pref", preferences, nameAndValue), { min: 1 }),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  const applied = ["odata.maxpagesize=50", 'odata.include-annotations="*"', "count=exact, return=representation"];
  return [
    [prefer, [...applied, 'return=minimal; include="a b"', "respond-async, wait=10"]],
    [preferenceApplied, applied],
  ];
}

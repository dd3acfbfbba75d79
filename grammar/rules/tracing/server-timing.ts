import {
  Alias,
  Chars,
  Expression,
  type Fault,
  Field,
  Keyword,
  Mapped,
  Not,
  Or,
  type Reading,
  Refined,
  Repeat,
  type Rule,
  Sequence,
  Skip,
  Token,
  Tolerated,
} from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { bareParameter, emptyMember, invalidDirective, repeatedParameter } from "../../departures.js";
import { members } from "../../shapes/members.js";
import { ignorable, keyed, needsOf } from "../../shapes/shape.js";
import { everyOf } from "../../values/every.js";
import { type NameAndValue, pairsToRecord } from "../../values/pairs.js";
import type { ParameterMap } from "../../values/records.js";
import { directiveOf, directiveSyntax, directiveText } from "../syntax/directive-shapes.js";
import { spacedEquals } from "../syntax/directives.js";
import { ForgivingList } from "../syntax/forgiving.js";
import { List, parameterEnd, spacedSemicolon } from "../syntax/lists.js";
import { parameterValue } from "../syntax/parameters.js";
import { lowercaseToken, tokenEnd } from "../syntax/tokens.js";

/** One thing that a server measured. */
export interface TimingMetric {
  readonly name: string;
  /** `dur`, by custom in milliseconds. */
  readonly duration?: number;
  /** `desc` */
  readonly description?: string;
  readonly parameters: ParameterMap;
}

const extraneousText: Fault = { code: "extraneous-text", expected: "a semicolon or a comma; this is left out" };

// Browsers must pass over what follows a metric's name or a parameter's value.
const extraneous = Tolerated(extraneousText, Not(parameterEnd), Skip(Chars(/[^,;]/)));

// server-timing-param = server-timing-param-name OWS "=" OWS server-timing-param-value
const timingParameter = Expression("server-timing-param", lowercaseToken, spacedEquals, parameterValue);

function toDuration(text: string): number | undefined {
  // Adding 0 turns -0, which could not be written back, into 0.
  return Math.abs(+text) <= Number.MAX_SAFE_INTEGER ? +text + 0 : undefined;
}

const duration = Alias("duration", Mapped([Chars(/[\d.e+-]/i)], toDuration));

export const metricParameters = members<Omit<TimingMetric, "name">, string>({
  dialect: "directives",
  rest: "parameters",
  shapes: {
    duration: keyed("dur", ignorable(directiveOf(duration), invalidDirective)),
    description: keyed("desc", directiveText()),
  },
});

// Of a repeated name the first counts, even where it has no value.
const withoutValue = Tolerated(
  bareParameter,
  Mapped([Keyword(["dur", "desc"]), tokenEnd], (name): NameAndValue => [name, undefined]),
);

type WrittenMetric = readonly [name: string, parameters: readonly NameAndValue[]];

// server-timing-metric = metric-name *( OWS ";" OWS server-timing-param )
function Metric(parameter: Rule): Rule<WrittenMetric>;
function Metric(parameter: Rule): Rule {
  const afterSemicolon = Or(parameter, withoutValue, Tolerated(emptyMember, parameterEnd), extraneous);
  return Expression(
    "server-timing-metric",
    Token("metric-name"),
    Repeat(Or(Sequence(spacedSemicolon, afterSemicolon), extraneous)),
  );
}

function readMetrics(metrics: readonly WrittenMetric[], reading: Reading): readonly TimingMetric[] | undefined {
  return everyOf(metrics, ([name, pairs]) => {
    const record = pairsToRecord(pairs, reading);
    const parameters = record && metricParameters.read(record, reading);
    return parameters && { name, ...parameters };
  });
}

// Server-Timing = #server-timing-metric
export const serverTiming = Field(
  "Server-Timing",
  Refined(
    ForgivingList(Metric(timingParameter)),
    { read: readMetrics, ...needsOf([metricParameters, { tolerates: [repeatedParameter] }]) },
    () => List(Metric(directiveSyntax("metric-param", metricParameters, timingParameter))),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      serverTiming,
      ["db;dur=53", 'cache;desc="Cache Read";dur=23.2, app;dur=0.047', "miss, total;dur=1e3", "cdn-cache; desc=HIT"],
    ],
  ];
}

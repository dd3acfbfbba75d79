import { Field, Optional, type Reading, Refined, Repeat, type Rule, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { invalidDirective } from "../../departures.js";
import { members } from "../../shapes/members.js";
import { keyed } from "../../shapes/shape.js";
import { type NameAndValue, uniquePairsToRecord } from "../../values/pairs.js";
import type { ParameterMap } from "../../values/records.js";
import { directiveFlag, directiveOf, directiveSyntax } from "../syntax/directive-shapes.js";
import { directive } from "../syntax/directives.js";
import { laterLines } from "../syntax/forgiving.js";
import { spacedSemicolon } from "../syntax/lists.js";
import { wholeSeconds } from "../syntax/numbers.js";

/** A host's demand to be reached over HTTPS alone (RFC 6797 §6.1). */
export interface TransportSecurityPolicy {
  /** In seconds. 0 makes the browser forget the policy. */
  readonly maxAge: number;
  readonly includeSubDomains?: true;
  /** Consent to a place in the list that browsers ship with. */
  readonly preload?: true;
  /** The other directives. One without a value is "". */
  readonly extensions: ParameterMap;
}

export const transportSecurityPolicy = members<TransportSecurityPolicy, string>({
  dialect: "directives",
  rest: "extensions",
  required: ["maxAge"],
  shapes: {
    maxAge: directiveOf(wholeSeconds),
    includeSubDomains: keyed("includeSubDomains", directiveFlag),
    preload: directiveFlag,
  },
});

// A repeated directive voids the header, and so does includeSubDomains with a value, even an empty one.
function readPolicy(pairs: readonly NameAndValue[], reading: Reading): TransportSecurityPolicy | undefined {
  const hasEmptyValue = pairs.some(([name, value]) => name === "includesubdomains" && value === "");
  const record = hasEmptyValue ? reading.refuse(invalidDirective) : uniquePairsToRecord(pairs, reading);
  return record && transportSecurityPolicy.read(record, reading);
}

function Directives<Value>(member: Rule<Value>): Rule<readonly Value[]>;
function Directives(member: Rule): Rule {
  return Repeat(Optional(member), { separator: spacedSemicolon });
}

// Strict-Transport-Security = [ directive ] *( ";" [ directive ] ); of several lines, the first counts (§8.1)
export const strictTransportSecurity = Field(
  "Strict-Transport-Security",
  Refined(Sequence(Directives(directive), laterLines), { ...transportSecurityPolicy, read: readPolicy }, () =>
    Directives(directiveSyntax("sts-directive", transportSecurityPolicy, directive)),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [
    [
      strictTransportSecurity,
      [
        "max-age=31536000",
        "max-age=0",
        "max-age=63072000; includeSubDomains; preload",
        'includeSubDomains; max-age="86400"',
        'max-age=600; note="a"',
      ],
    ],
  ];
}

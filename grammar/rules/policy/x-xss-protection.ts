// No specification defines it. MDN lists its forms.

import { Alias, Chars, Field, Fold, Keyword, Mapped, Or, type Reading, Sequence } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { equals, semicolon, straySemicolons } from "../syntax/parameters.js";
import { zeroOrOne } from "../syntax/words.js";

/** What the cross-site scripting filter of an old browser is to do. */
export interface XssFilter {
  readonly enabled: boolean;
  /** With "block" the page is not shown. Otherwise the browser takes out what looks like an attack. */
  readonly mode?: "block";
  /** The URL that reports go to. */
  readonly report?: string;
}

type Setting = readonly [name: "mode" | "report", value: string];

const setting = Or(
  Sequence(Keyword(["mode"]), equals, Keyword(["block"])),
  Sequence(Keyword(["report"]), equals, Alias("reporting-uri", Chars(/[!-+\--:<-~]/))),
);

function addSetting(filter: XssFilter, [name, value]: Setting, reading: Reading): XssFilter | undefined {
  return name in filter ? reading.tolerate(repeatedParameter, filter) : { ...filter, [name]: value };
}

const enabledOrNot = Mapped([Keyword(zeroOrOne)], (enabled): XssFilter => ({ enabled }));

// X-XSS-Protection = ( "0" / "1" ) *( OWS ";" OWS ( "mode=block" / "report=" reporting-uri ) )
export const xXssProtection = Field(
  "X-XSS-Protection",
  Sequence(Fold(enabledOrNot, [semicolon, setting], addSetting, { tolerates: [repeatedParameter] }), straySemicolons),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[xXssProtection, ["0", "1", "1; mode=block", "1; mode=block; report=https://example.com/xss?a=1"]]];
}

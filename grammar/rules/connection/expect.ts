import { Expression, Field, Fold, Mapped, Optional } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { repeatedParameter } from "../../departures.js";
import { addFirst, emptyRecord, type ParameterMap } from "../../values/records.js";
import { assignment } from "../syntax/directives.js";
import { List, spacedSemicolon } from "../syntax/lists.js";
import { newRecord } from "../syntax/parameters.js";
import { lowercaseToken } from "../syntax/tokens.js";

/** Something that a server must support to handle a request (RFC 9110 §10.1.1). All of it is in lower case. */
export interface Expectation {
  readonly name: "100-continue" | (string & {});
  readonly value?: string;
  readonly parameters: ParameterMap;
}

const lowercaseParameters = Fold(
  newRecord,
  [spacedSemicolon, Optional(lowercaseToken, assignment)],
  (record, pair, reading) => (pair ? addFirst(record, pair[0], pair[1].toLowerCase(), reading) : record),
  { tolerates: [repeatedParameter] },
);

/** `expectation = token [ "=" ( token / quoted-string ) parameters ]` (RFC 9110 §10.1.1). */
export const expectation = Expression(
  "expectation",
  Mapped(
    [lowercaseToken, Optional(assignment, lowercaseParameters)],
    (name, rest): Expectation =>
      rest ? { name, value: rest[0].toLowerCase(), parameters: rest[1] } : { name, parameters: emptyRecord() },
  ),
);

// Expect = #expectation
export const expect = Field("Expect", List(expectation));

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[expect, ["100-continue", "100-Continue", '100-continue, mode=fast;level="1"']]];
}

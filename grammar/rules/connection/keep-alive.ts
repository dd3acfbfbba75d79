import { Field, type Reading, Refined } from "../../combinators/index.js";
import type { TypicalTexts } from "../../combinators/typical.js";
import { invalidDirective } from "../../departures.js";
import { members } from "../../shapes/members.js";
import { ignorable } from "../../shapes/shape.js";
import type { ParameterMap } from "../../values/records.js";
import { directiveOf, directiveSyntax } from "../syntax/directive-shapes.js";
import { directiveRecord, nameAndValue } from "../syntax/directives.js";
import { List } from "../syntax/lists.js";
import { looseSeconds, saturatedInteger } from "../syntax/numbers.js";

/** How long a persistent connection will last. */
export interface KeepAliveParameters {
  /** The seconds for which an idle connection stays open. */
  readonly timeout?: number;
  /** How many more requests the connection will carry. */
  readonly max?: number;
  /** The other parameters. One without a value is "". */
  readonly extensions: ParameterMap;
}

export const keepAliveParameters = members<KeepAliveParameters, string>({
  dialect: "directives",
  rest: "extensions",
  shapes: {
    timeout: ignorable(directiveOf(looseSeconds), invalidDirective),
    max: ignorable(directiveOf(saturatedInteger), invalidDirective),
  },
});

/** A bad parameter costs only itself, as long as there is a good one. */
function readParameters(record: ParameterMap, reading: Reading): KeepAliveParameters | undefined {
  const value = keepAliveParameters.read(record, reading);
  const isEmpty =
    value && value.timeout === undefined && value.max === undefined && Object.keys(value.extensions).length === 0;
  return isEmpty && Object.keys(record).length > 0 ? reading.refuse(invalidDirective) : value;
}

// Keep-Alive = #keepalive-param
export const keepAlive = Field(
  "Keep-Alive",
  Refined(directiveRecord, { ...keepAliveParameters, read: readParameters }, () =>
    List(directiveSyntax("keepalive-param", keepAliveParameters, nameAndValue)),
  ),
);

/** What the fuzzer starts from. */
export function typicalTexts(): TypicalTexts {
  return [[keepAlive, ["timeout=5", "timeout=5, max=1000", "max=100, timeout=15"]]];
}

import { repeatedParameter } from "../../../grammar/departures.js";
import { unwritable } from "../error.js";
import { definedEntries, isEmpty, keysOf } from "./objects.js";
import { writeToken, writeValue } from "./tokens.js";

/** Parameters to write. One that is `undefined` is left out. */
export type ParameterInput = Readonly<Record<string, string | undefined>>;

/**
 * A parameter's name. `reserved` lists the names, in lower case, that the value has members for: a parameter must not
 * pose as one of those.
 */
export function writeName(name: string, reserved: readonly string[] | undefined): string {
  // By far the commonest, and no value has a member for it.
  if (name === "charset") return name;
  return reserved?.includes(name.toLowerCase()) ? unwritable(`${name.toLowerCase()} as a member`) : writeToken(name);
}

/** The entries of a record, with each name checked. `reserved` lists the names that it must not have. */
export function checkedEntries(parameters?: ParameterInput, reserved?: readonly string[]): [string, string][] {
  return definedEntries(parameters).map(([name, value]) => [writeName(name, reserved), value]);
}

/** Whether two names differ only in their letter case. */
function repeatsName(parameters: ParameterInput): boolean {
  const names = definedEntries(parameters).map(([name]) => name.toLowerCase());
  return new Set(names).size < names.length;
}

/** Each parameter as `; name=value`. */
export function writeParameters(
  parameters: ParameterInput | undefined,
  loose: boolean,
  reserved?: readonly string[],
): string {
  if (parameters === undefined || isEmpty(parameters)) return "";
  const names = keysOf(parameters);
  let text = "";
  for (const name of names) {
    const value = parameters[name];
    if (value !== undefined) text += `; ${writeName(name, reserved)}=${writeValue(value, loose)}`;
  }
  return names.length > 1 && repeatsName(parameters) ? unwritable(repeatedParameter.expected) : text;
}

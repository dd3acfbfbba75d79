import { cacheControl } from "../../../grammar/generated/parsers.js";
import {
  bareDirectives,
  type CacheDirectives,
  directiveKeys,
  timedDirectives,
} from "../../../grammar/rules/caching/cache-control.js";
import { defineHeader } from "../define-header.js";
import { writeSeconds } from "../writing/numbers.js";
import { type Entries, isEmpty, keysOf, unknownMember } from "../writing/objects.js";
import { checkedEntries, type ParameterInput } from "../writing/parameters.js";
import { readBack } from "../writing/read-back.js";
import { writeList, writeToken, writeValue } from "../writing/tokens.js";

/** Cache directives to write. One that is `false` or `undefined` is left out. */
export type CacheDirectivesInput = {
  readonly [Key in Exclude<keyof CacheDirectives, "extensions">]?: CacheDirectives[Key] | false | undefined;
} & { readonly extensions?: ParameterInput | undefined };

type Argument = number | true | readonly string[];

/** Each directive by its key: its name, and the arguments that it is defined with. */
const directives = new Map<string, { name: string; takesSeconds: boolean; standsAlone: boolean }>(
  Object.entries(directiveKeys).map(([name, key]) => [
    key,
    { name, takesSeconds: name in timedDirectives, standsAlone: name in bareDirectives },
  ]),
);

function writeDirective(key: string, argument: Argument): string {
  const { name, takesSeconds, standsAlone } = directives.get(key) ?? unknownMember("extensions");
  if (argument === true && standsAlone) return name;
  if (typeof argument === "number") {
    const text = `${name}=${writeSeconds(argument)}`;
    return takesSeconds ? text : readBack(cacheControl, text);
  }
  const isBare = argument === true || argument.length === 0;
  return readBack(cacheControl, isBare ? name : `${name}="${writeList(argument, writeToken)}"`);
}

function writeExtensions(extensions: ParameterInput, loose: boolean): string {
  const text = writeList(checkedEntries(extensions, Object.keys(directiveKeys)), ([name, value]) =>
    value === "" ? name : `${name}=${writeValue(value, loose)}`,
  );
  return loose ? text : readBack(cacheControl, text);
}

const joined = (first: string, second: string): string => (first && second ? `${first}, ${second}` : first + second);

function format(value: CacheDirectivesInput, loose: boolean): string {
  // The cast: only `extensions` holds a record.
  const byKey = value as Entries<Argument | false>;
  let text = "";
  for (const key of keysOf(value)) {
    const argument = byKey[key];
    if (argument === undefined || key === "extensions") continue;
    if (argument !== false) text = joined(text, writeDirective(key, argument));
    else if (!directives.has(key)) unknownMember("extensions");
  }
  const { extensions } = value;
  return !extensions || isEmpty(extensions) ? text : joined(text, writeExtensions(extensions, loose));
}

export type CacheControl = CacheDirectives;

/**
 * Directives for caches (RFC 9111 §5.2).
 * @example CacheControl.format({ public: true, maxAge: 60 }) // "public, max-age=60"
 */
export const CacheControl = defineHeader({
  name: "Cache-Control",
  reference: "RFC 9111 §5.2",
  lines: "list",
  rule: cacheControl,
  format,
  writesStrictly: true,
});

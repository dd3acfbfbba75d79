import * as fc from "fast-check";
import type { Rule } from "../../grammar/combinators/index.js";
import { interpret } from "../../grammar/engine/interpret.js";
import { trimBlanks } from "../../grammar/values/blanks.js";
import type { Header } from "../headers/header.js";
import { mutated } from "./mutate.js";
import { overvariedSamples, strictSamples, tolerantSamples } from "./sample.js";
import { always } from "./such-that.js";

type Readable<Value> = Pick<Header<Value>, "name" | "rule" | "parse" | "safeParse">;

/** Which texts `brokenText` gives. */
export interface BrokenTextOptions {
  /**
   * Also give text that Fetch or Node would refuse or change: with control characters, with characters beyond U+00FF,
   * or with white space at an end. By default it is given only for a header that has no other broken text, and with
   * `false` never.
   */
  readonly unsendable?: boolean | undefined;
}

const strictly = { strict: true };

/** Whether both a `Headers` object and node:http take a text, and pass it on as it is. */
function isSendable(text: string): boolean {
  return !/[^\t -~\x80-\xff]/.test(text) && text === trimBlanks(text);
}

/**
 * Text that a rule accepts in strict mode.
 * @example fc.assert(fc.property(fromRule(uriReference), (text) => URL.canParse(text, "https://example.com")))
 */
export function fromRule(rule: Rule): fc.Arbitrary<string> {
  const isValid = (text: string): boolean => !interpret(rule, text, "strict").failure;
  return always(strictSamples(rule, isValid), isValid, "text that the rule accepts");
}

/**
 * Values of a header that strict mode accepts. Most have real words with awkward content, and the rest come from
 * every branch of its rule.
 * @example fc.assert(fc.property(validText(Link), (text) => myParser(text).length === Link.parse(text).length))
 */
export function validText(header: Readable<unknown>): fc.Arbitrary<string> {
  const isValid = (text: string): boolean => header.safeParse(text, strictly).ok;
  return always(strictSamples(header.rule, isValid).map(trimBlanks), isValid, `valid ${header.name}`);
}

/**
 * Near misses that strict mode refuses: valid values after a small edit, and the departures that the default tolerates.
 * Each can be sent as it is, unless `unsendable` is set.
 * @example fc.assert(fc.property(brokenText(ETag), (text) => ETag.check(text).length > 0))
 */
export function brokenText(header: Readable<unknown>, options?: BrokenTextOptions): fc.Arbitrary<string> {
  const unsendable = options?.unsendable ?? false;
  const isValid = (text: string): boolean => header.safeParse(text, strictly).ok;
  const tolerant = tolerantSamples(header.rule);
  const texts = fc.oneof(
    { arbitrary: mutated(validText(header), unsendable), weight: 4 },
    { arbitrary: overvariedSamples(header.rule, isValid), weight: 2 },
    { arbitrary: tolerant, weight: 2 },
    { arbitrary: mutated(tolerant, unsendable), weight: 1 },
  );
  if (unsendable) return always(texts, (text) => !isValid(text), `broken ${header.name}`);
  const sought = `broken ${header.name} that can be sent (see the option unsendable)`;
  const otherwise = options?.unsendable === undefined ? brokenText(header, { unsendable: true }) : undefined;
  return always(texts.map(trimBlanks), (text) => isSendable(text) && !isValid(text), sought, otherwise);
}

/**
 * Typed values of a header.
 * @example fc.assert(fc.property(headerValue(CacheControl), (value) => myPolicy(value) !== undefined))
 */
export function headerValue<Value>(header: Readable<Value>): fc.Arbitrary<Value> {
  return validText(header).map((text) => header.parse(text, strictly));
}

import type { Fault } from "../../grammar/combinators/index.js";
import { repeatedHeader } from "../../grammar/departures.js";
import { describeExpected } from "../../grammar/engine/describe.js";
import { type Finding, findingOf, type Mode } from "../../grammar/engine/interpret.js";
import type { ShippedDefinition } from "./definition.js";
import { HeaderError, unwritable } from "./error.js";
import { defaultMaxLength, examine, fieldReader } from "./field-reader.js";
import type { Header, LineRule, ParseOptions } from "./header.js";
import { areAlike, joinAsFetchDoes } from "./lines.js";
import { Refusal, type Result, unwrap } from "./result.js";
import { type Entry, entryOf, type HeaderSource, linesIn } from "./source.js";

const strictly: ParseOptions = { strict: true };
const invalid = findingOf({ code: "invalid", expected: "a valid value" });

/**
 * The reading and the strict writing of a header. `defineHeader` adds `strict: false`, which a header can do without
 * where it can write strictly all that it reads.
 */
export function assembleHeader<
  Value,
  Input = Value,
  const Name extends string = string,
  Lines extends LineRule = "single",
>(
  definition: ShippedDefinition<Value, Input, Name, Lines>,
  readsRepeats?: boolean,
): Header<Value, Input, Name, Lines extends "separate" ? Value[] : Value>;
export function assembleHeader(
  definition: ShippedDefinition<unknown, unknown, string, LineRule>,
  readsRepeats = (definition.lines ?? "single") === "single",
): Header {
  const { format: write, combine = joinAsFetchDoes, combinesOneLine, writesStrictly, ...facts } = definition;
  const { name, rule, reference = "RFC 9110 §5.5", lines = "single" } = facts;
  const key = name.toLowerCase();
  const read = fieldReader(rule, readsRepeats);

  const findings = (text: unknown, mode: Mode, options?: ParseOptions): Finding[] =>
    examine(rule, readsRepeats, text, mode, options?.maxLength);

  const errorFor = (text: unknown, options?: ParseOptions): HeaderError =>
    new HeaderError(name, findings(text, options?.strict ? "strict" : "default", options)[0] ?? invalid);

  const refusal = (text: unknown, options?: ParseOptions): Refusal => new Refusal(() => errorFor(text, options));

  const refusedAs = (fault: Fault): Refusal => new Refusal(() => new HeaderError(name, findingOf(fault)));

  function safeParse(text: unknown, options?: ParseOptions): Result<unknown> {
    const value = read(text, options);
    return value === undefined ? refusal(text, options) : { ok: true, value };
  }

  /** A bad line costs only itself, unless the mode is strict or no line is good. */
  function readEach(found: readonly string[], options?: ParseOptions): Result<unknown> {
    const results = found.map((line) => safeParse(line, options));
    const good = results.filter(({ ok }) => ok);
    const bad = options?.strict || good.length === 0 ? results.find(({ ok }) => !ok) : undefined;
    return bad ?? { ok: true, value: good.map(unwrap) };
  }

  function readTogether(found: readonly string[], options?: ParseOptions): Result<unknown> {
    const long = found.find((line) => line.length > (options?.maxLength ?? defaultMaxLength));
    if (long) return refusal(long, options);
    const text = combine(found, options?.strict);
    if (text === undefined) return refusedAs(repeatedHeader);
    const result = safeParse(text, options);
    if (result.ok || found.length === 1 || lines === "list") return result;
    // Where the lines are known, they explain a refusal better than the comma between them does.
    return readsRepeats && !options?.strict && areAlike(found) ? result : refusedAs(repeatedHeader);
  }

  function format(value: unknown): string {
    try {
      const text = write(value === undefined ? unwritable("a value") : value, false);
      const isValid = writesStrictly ? text.length <= defaultMaxLength : read(text, strictly) !== undefined;
      if (!isValid) throw errorFor(text, strictly);
      return text;
    } catch (cause) {
      const { expected } = cause instanceof HeaderError ? cause : invalid;
      throw new HeaderError(name, { code: "unwritable", offset: 0, expected }, { cause });
    }
  }

  function readLines(entry: Entry, options?: ParseOptions): Result<unknown> {
    const found = linesIn(entry);
    if (found.length === 0) return { ok: true, value: undefined };
    return lines === "separate" ? readEach(found, options) : readTogether(found, options);
  }

  /** The usual case of `readLines`, with no lists made: the value of a single good line, or else `undefined`. */
  function readOnlyLine(entry: Entry, options?: ParseOptions): unknown {
    if (typeof entry !== "string" || lines === "separate") return undefined;
    if (!combinesOneLine) return read(entry, options);
    return combinesOneLine === "always" || options ? undefined : read(entry, strictly);
  }

  function safeGet(source: HeaderSource, options?: ParseOptions): Result<unknown> {
    if (typeof source !== "object" || !source) return refusedAs({ code: "not-text", expected: "headers" });
    const entry = entryOf(source, key);
    const value = readOnlyLine(entry, options);
    return value !== undefined || entry === undefined ? { ok: true, value } : readLines(entry, options);
  }

  return {
    ...facts,
    reference,
    lines,
    safeParse,
    safeGet,
    get: (source, options) => unwrap(safeGet(source, options)),
    parse(text, options) {
      const value = read(text, options);
      if (value === undefined) throw errorFor(text, options);
      return value;
    },
    check(text, options) {
      const exactly = options?.maxLength === undefined ? strictly : { strict: true, maxLength: options.maxLength };
      if (read(text, exactly) !== undefined) return [];
      const found = findings(text, "check", options);
      return (found.length > 0 ? found : [errorFor(text, exactly)]).map((each) => ({
        code: each.code,
        severity: "error",
        header: name,
        offset: each.offset,
        message: describeExpected(each),
        reference,
      }));
    },
    format,
    "~standard": {
      version: 1,
      vendor: "fieldline",
      validate(text) {
        const result = safeParse(text);
        return result.ok ? { value: result.value } : { issues: [{ message: result.error.message }] };
      },
    },
  };
}

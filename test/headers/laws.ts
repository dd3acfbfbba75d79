// The laws that every header obeys, as fast-check properties. `npm test` and `npm run fuzz` both run them.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { interpret } from "../../grammar/engine/interpret.js";
import { compiledReader, defaultReading, strictReading } from "../../grammar/engine/reader.js";
import { departuresOf } from "../../grammar/engine/walk.js";
import { brokenText, headerValue, validText } from "../../src/fuzz/index.js";
import { firstCopy } from "../../src/headers/first-copy.js";
import { type FormatOptions, type Header, HeaderError } from "../../src/index.js";

const strict = { strict: true };
const injections = [
  ", x",
  "; x=1",
  ";x",
  '", x="',
  '"; x="',
  " x",
  "\\",
  ">, <x",
  ") (x",
  "=x",
  "\r\nX: 1",
  "\0",
  "é€",
];

/** Headers whose strictly valid values can hold text that `format` then percent-encodes or respells. */
const normalises = new Set(["Link"]);

/** Valid text that a sender cannot mean, which `format` refuses or corrects. */
const cannotBeMeant: Record<string, RegExp> = {
  "Content-Security-Policy": /[ \t](self|none|script|unsafe-|nonce-|sha\d)/i,
  "Content-Security-Policy-Report-Only": /[ \t](self|none|script|unsafe-|nonce-|sha\d)/i,
  "Permissions-Policy": /"none"/,
  "Permissions-Policy-Report-Only": /"none"/,
  "Clear-Site-Data": /\\"/,
  traceparent: /^(?!00-.*-0[0-3]$)/,
  Origin: /:(80|443)$/,
  "Access-Control-Allow-Origin": /:(80|443)$/,
  "Timing-Allow-Origin": /:(80|443)\b/,
};

/** Whether `format` must write the value of a text, and write it as it is. */
export const isWrittenAsIs = (header: Header, text: string) =>
  header.safeParse(text, strict).ok && !cannotBeMeant[header.name]?.test(text);

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof Date) && !ArrayBuffer.isView(value);

/** The path to every string in a value. */
function places(value: unknown, path: string[] = []): string[][] {
  if (typeof value === "string") return [path];
  return isRecord(value) ? Object.entries(value).flatMap(([key, each]) => places(each, [...path, key])) : [];
}

function appendAt(value: unknown, [key, ...rest]: string[], piece: string): unknown {
  if (key === undefined) return value + piece;
  const copy = Object.assign(Array.isArray(value) ? [] : Object.create(null), value);
  copy[key] = appendAt(copy[key], rest, piece);
  return copy;
}

/** A value with its text blanked: what is left must survive whatever the text holds. */
function skeleton(value: unknown): unknown {
  if (typeof value === "string") return "";
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, skeleton(each)]))
    : value;
}

const idsOf = (context: unknown) => [Object(context).traceId, Object(context).parentId];

/** The same lines as each kind of source. */
function sourcesOf(name: string, lines: string[]) {
  const pairs = lines.map((line): [string, string] => [name, line]);
  return [new Headers(pairs), pairs, pairs.flat(), { [name.toLowerCase()]: lines }];
}

function tryFormat(header: Header, value: unknown, options?: FormatOptions) {
  try {
    return header.format(value, options);
  } catch (error) {
    assert(error instanceof HeaderError);
    return undefined;
  }
}

export function lawsOf(header: Header) {
  const broken = brokenText(header, { unsendable: true });
  const any = fc.oneof(validText(header), broken);
  const compiled = compiledReader(header.rule);
  const documented = ["stray-space", "repeated-header", ...departuresOf(header.rule).map(({ code }) => code)];

  const sendable = any.filter((text) => !/[\0\r\n]|[^\0-\xff]/.test(text));

  // traceparent's writer corrects numbers, which no text of a user's can reach.
  const assertSameShape = (read: unknown, given: unknown) =>
    header.name === "traceparent"
      ? assert.deepEqual(idsOf(read), idsOf(given))
      : assert.deepEqual(skeleton(read), skeleton(given));

  return {
    "1. the default mode gives what strict does, and check reports where strict refuses": fc.property(any, (text) => {
      const exact = header.safeParse(text, strict);
      const loose = header.safeParse(text);
      const issues = header.check(text);
      assert.equal(issues.length === 0, exact.ok);
      if (exact.ok) assert.deepEqual(loose.value, exact.value);
      if (exact.ok) assert.deepEqual(interpret(header.rule, text, "check").departures, []);
      if (loose.ok) for (const { code } of issues) assert(documented.includes(code), `${code} is not declared`);
    }),

    "2. format writes strict text that means the same": fc.property(any, (text) => {
      const { ok, value } = header.safeParse(text);
      const exact = isWrittenAsIs(header, text);
      const written = exact ? header.format(value) : ok ? tryFormat(header, value) : undefined;
      if (written === undefined) return;
      const again = header.parse(written, strict);
      if (isDeepStrictEqual(again, value)) return;
      // A value from a tolerated text may be normalised, but only once.
      assert.deepEqual(header.parse(header.format(again), strict), again);
      if (exact && normalises.has(header.name)) assert.deepEqual(skeleton(again), skeleton(value));
      else if (exact) assert.deepEqual(again, value);
    }),

    "2. a user's text stays text": fc.property(
      headerValue(header),
      fc.nat(),
      fc.constantFrom(...injections),
      (value, pick, piece) => {
        const paths = places(value);
        const path = paths[pick % paths.length];
        const tampered = path ? appendAt(value, path, piece) : piece;
        const written = tryFormat(header, tampered);
        if (written !== undefined) assertSameShape(header.parse(written, strict), tampered);
        const passedOn = tryFormat(header, tampered, { strict: false });
        if (passedOn !== undefined) assertSameShape(header.parse(passedOn), tampered);
      },
    ),

    "3. compiled and interpreted readings agree": fc.property(any, (text) => {
      assert(compiled, "the header does not run compiled");
      for (const reading of [defaultReading, strictReading]) {
        const { failure, value } = interpret(header.rule, text, reading.strict ? "strict" : "default");
        assert.deepEqual(compiled(text, reading), failure ? undefined : value);
      }
    }),

    "4. a refusal is a HeaderError with a place in the text, and nothing of the value": fc.property(
      broken,
      fc.boolean(),
      (text, mark) => {
        const marked = mark ? `${text}s3cr3t` : text;
        for (const options of [strict, {}]) {
          const { error } = header.safeParse(marked, options);
          if (!error) continue;
          assert(error instanceof HeaderError);
          assert.throws(() => header.parse(marked, options), error);
          assert.equal(error.header, header.name);
          assert(error.offset >= 0 && error.offset <= marked.length);
          assert(!error.message.includes("s3cr3t"));
        }
      },
    ),

    "5. malformed never looks absent": fc.property(broken, (text) => {
      const found = header.safeGet({ [header.name]: text });
      assert(!found.ok || found.value !== undefined);
      if (!header.safeParse(text).ok && !text.includes(","))
        assert.throws(() => header.get([[header.name, text]]), HeaderError);
    }),

    "6. CR, LF, NUL and too long a text are refused": fc.property(
      any,
      fc.nat(),
      fc.constantFrom("\r", "\n", "\0"),
      (text, place, piece) => {
        const at = place % (text.length + 1);
        assert.equal(header.safeParse(text.slice(0, at) + piece + text.slice(at)).ok, false);
        assert.equal(header.safeParse(text.padEnd(65537, text || " ")).error?.code, "too-long");
        if (text) assert.equal(header.safeParse(text, { maxLength: text.length - 1 }).error?.code, "too-long");
      },
    ),

    "7. the same lines give the same result from every source": fc.property(
      fc.array(sendable, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (texts, twice) => {
        const lines = twice ? [...texts, ...texts] : texts;
        for (const options of [strict, {}]) {
          const [first, ...others] = sourcesOf(header.name, lines).map(
            (source) => header.safeGet(source, options).value,
          );
          for (const other of others) assert.deepEqual(other, first);
        }
      },
    ),

    "7. a single value on two lines is read once": fc.property(validText(header), (text) => {
      // Some texts cannot be told from their own repeat: "a=a, a=a" is a valid Range.
      const isAmbiguous = !text || firstCopy(text) || header.safeParse(`${text}, ${text}`, strict).ok;
      if (header.lines === "single" && !isAmbiguous)
        assert.deepEqual(header.get({ [header.name]: [text, text] }), header.get({ [header.name]: text }));
    }),

    "8. what the default mode reads can be passed on": fc.property(any, (text) => {
      const { ok, value } = header.safeParse(text);
      if (ok) assert.deepEqual(header.parse(header.format(value, { strict: false })), value);
    }),
  };
}

import {
  CacheControl,
  Connection,
  ContentRange,
  IfNoneMatch,
  Range,
  RetryAfter,
  Traceparent,
} from "../../../src/index.js";
import { cut, parameter, split } from "./steps.js";

const offset = (digits) => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);

/** `Date` takes a year below 100 for a recent one. */
function dateOf(text) {
  const date = new Date(text.replace(/\d{4}/, "2000"));
  return new Date(date.setUTCFullYear(Number(/\d{4}/.exec(text))));
}

/** A parser of byte ranges, in which `faulty` has a bug in one of two steps. */
function rangeParser(bug, faulty, awkward) {
  const specs = (list) => split(list, ",").map((spec) => cut(spec, "-"));
  const suffix = (length) => ({ suffix: length });
  return {
    bug,
    header: Range,
    read(text, mended) {
      const steps = { specs, suffix, ...(mended ? {} : faulty(specs)) };
      if (!/^bytes=/i.test(text)) return undefined;
      return steps.specs(text.slice(6)).map(([first, last]) => {
        if (first === "") return steps.suffix(offset(last));
        return last === "" ? { start: offset(first) } : { start: offset(first), end: offset(last) };
      });
    },
    expected: ({ unit, ranges }) => (unit === "bytes" ? ranges : undefined),
    plain: ["bytes=0-499", "bytes=500-"],
    awkward,
  };
}

/** A parser of the tags that a cache holds, by a pattern that has a bug. */
function tagParser(bug, faulty, awkward) {
  return {
    bug,
    header: IfNoneMatch,
    read: (text, mended) => (mended ? [...text.matchAll(/"([^"]*)"/g)].map(([, tag]) => tag) : faulty(text)),
    expected: (tags) => (tags === "*" ? [] : tags.map(({ tag }) => tag)),
    plain: ['"abc"', '"abc", "def"'],
    awkward,
  };
}

export const transferParsers = [
  // lukeed/sirv#155
  rangeParser("a suffix is taken for a prefix", () => ({ suffix: (end) => ({ start: 0, end }) }), "bytes=-8"),
  // openedx/openedx-platform#5246
  rangeParser(
    "there is only ever one range",
    (specs) => ({ specs: (list) => specs(list).slice(0, 1) }),
    "bytes=0-1,5-6",
  ),
  {
    // nodejs/undici#5119
    bug: "the length cannot be unknown",
    header: ContentRange,
    read: (text, mended) =>
      (mended ? /^bytes (\d+)-(\d+)\/[\d*]/i : /^bytes (\d+)-(\d+)\/\d/i).exec(text)?.slice(1).map(Number),
    expected: ({ unit, start, end }) => (unit === "bytes" && start !== undefined ? [start, end] : undefined),
    plain: ["bytes 0-499/1234"],
    awkward: "bytes 0-499/*",
  },
  // webpy/webpy#747
  tagParser(
    "a weak tag never matches",
    (text) => [...text.matchAll(/(W\/)?"([^"]*)"/g)].flatMap(([, weak, tag]) => (weak ? [] : [tag])),
    'W/"abc"',
  ),
  // apache/tomcat#325
  tagParser(
    "a comma ends a tag",
    (text) => text.split(",").flatMap((piece) => /"([^"]*)"/.exec(piece)?.[1] ?? []),
    '"a,b"',
  ),
  {
    // psf/cachecontrol#467
    bug: "no-store is known in lower case only",
    header: CacheControl,
    read: (text, mended) => split(mended ? text.toLowerCase() : text, ",").includes("no-store"),
    expected: ({ noStore }) => noStore === true,
    plain: ["private, no-store", "max-age=60"],
    awkward: "No-Store",
  },
  {
    // spray/spray#862
    bug: "no-cache cannot name headers",
    header: CacheControl,
    read(text, mended) {
      const directives = split(text.toLowerCase(), ",");
      return directives.includes("no-cache") || (mended && parameter(directives, "no-cache") !== undefined);
    },
    expected: ({ noCache }) => noCache !== undefined,
    plain: ["no-cache", "max-age=60"],
    awkward: 'public, no-cache="Set-Cookie"',
  },
  {
    // wisecom-oy/atlas#229
    bug: "a date is taken for a number",
    header: RetryAfter,
    read: (text, mended) =>
      mended && text.endsWith("GMT") ? dateOf(text) : Math.min(Number.parseInt(text, 10), 2 ** 31),
    expected: (delay) => delay,
    plain: ["120"],
    awkward: "Wed, 21 Oct 2026 07:28:00 GMT",
  },
  {
    // amphp/http-server#70
    bug: "upgrade must stand alone",
    header: Connection,
    read(text, mended) {
      const options = split(text.toLowerCase(), ",");
      return mended ? options.includes("upgrade") : options.join() === "upgrade";
    },
    expected: (options) => options.includes("upgrade"),
    plain: ["Upgrade", "keep-alive"],
    awkward: "keep-alive, Upgrade",
  },
  {
    // serilog-tracing/serilog-tracing#167
    bug: "the flags are compared, and not masked",
    header: Traceparent,
    read(text, mended) {
      const [version, , , flags] = text.split("-");
      return version === "00" && (mended ? (Number.parseInt(flags, 16) & 1) === 1 : flags === "01");
    },
    expected: ({ version, sampled }) => version === 0 && sampled,
    plain: ["00", "01"].map((flags) => `00-${"a".repeat(32)}-${"b".repeat(16)}-${flags}`),
    awkward: `00-${"a".repeat(32)}-${"b".repeat(16)}-03`,
  },
];

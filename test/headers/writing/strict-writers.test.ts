// Some writers check their pieces in place of reading their text back. Whatever they are given, they must then write
// text that strict mode accepts, or throw.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as fieldline from "../../../src/index.js";

const awkward = [
  "",
  " ",
  "\t",
  ";",
  ",",
  '"',
  "\\",
  "=",
  "*",
  "%",
  "%41",
  "é",
  "Ã©",
  "€",
  "\x7f",
  "\n",
  "/",
  ".",
  "-",
  "#",
  "A",
];
const wrongType = fc.constantFrom(null, 7, true, [], ["a"], {}, new Map([["a", "b"]]));

/** Mostly one of the words, at times with something awkward at an end, and seldom no text at all. */
function text(...words: string[]) {
  const word = fc.constantFrom(...words);
  const piece = fc.constantFrom(...awkward);
  return fc.oneof(
    { arbitrary: word, weight: 16 },
    fc.tuple(word, piece).map((parts) => parts.join("")),
    fc.tuple(piece, word).map((parts) => parts.join("")),
    fc.oneof(piece, wrongType),
  );
}

const some = (members: Record<string, fc.Arbitrary<unknown>>, ...requiredKeys: string[]) =>
  fc.record(
    Object.fromEntries(
      Object.entries(members).map(([key, member]) => [
        key,
        requiredKeys.includes(key) ? member : fc.oneof(member, fc.constant(undefined)),
      ]),
    ),
    { requiredKeys },
  );
const list = (member: fc.Arbitrary<unknown>) => fc.array(member, { maxLength: 2 });
const parameters = (...names: string[]) =>
  fc.oneof(
    { arbitrary: fc.dictionary(text(...names).map(String), text("v", "a b", "", "é"), { maxKeys: 3 }), weight: 20 },
    wrongType,
  );

const number = fc.constantFrom(0, 1, 0.5, 0.0001, 60, -1, 1e21, Number.NaN, Infinity, "5", null);
const date = fc.oneof(
  fc.date({ min: new Date("0000-01-01T00:00:00Z"), max: new Date("9999-12-31T23:59:59Z") }),
  fc.constantFrom(new Date(-1), new Date("1600-12-31T23:59:59Z"), new Date(8e15), new Date(-8e15), 0, "today"),
);
const mediaType = text("text/html", "*/*", "image/*", "a/b+json");
const mediaParameters = parameters("charset", "Charset", "q", "v");
const pair = {
  name: text("id", "id", "__Host-id", "__secure-id", "__Http-id"),
  value: text("1", "1", '"1"', "", "x".repeat(4094)),
};
const argument = fc.oneof(fc.boolean(), number, list(text("set-cookie")));
const target = text(
  "/a",
  "https://a.example",
  "http://a.example:80/?b=c#d",
  "//a",
  "a:b",
  "1:b",
  "http://[::1]",
  "http://a:b",
);
const relation = text("next", "Next", "https://a.example/r", "/r", "a b");

const inputs = {
  "Content-Type": some({ mediaType, parameters: mediaParameters }, "mediaType"),
  Accept: list(some({ mediaType, parameters: mediaParameters, q: number }, "mediaType")),
  "Accept-Encoding": list(some({ value: text("gzip", "*", "q"), q: number }, "value")),
  Cookie: list(some(pair, "name", "value")),
  "Set-Cookie": some(
    {
      ...pair,
      expires: date,
      maxAge: number,
      domain: text("a.example", ".a-b.example", "A.example", "a".repeat(63), "1.2", "a--b"),
      path: text("/", "/a", "/a b", "a", `/${"a".repeat(1023)}`),
      secure: fc.boolean(),
      httpOnly: fc.boolean(),
      sameSite: text("Lax", "None", "Strict", "none", "never"),
      partitioned: fc.boolean(),
      extensions: parameters("priority", "Priority", "secure", "a b"),
    },
    "name",
    "value",
  ),
  "Cache-Control": some({
    maxAge: argument,
    maxStale: argument,
    noCache: argument,
    noStore: argument,
    extensions: parameters("x", "X", "max-age"),
  }),
  "Content-Disposition": some(
    {
      type: text("attachment", "form-data"),
      filename: text("a.txt", "é.txt", "C:\\a"),
      name: text("file"),
      parameters: parameters("size", "Size", "size*", "filename", "a'"),
    },
    "type",
  ),
  Link: list(
    some(
      {
        href: target,
        rel: fc.oneof(relation, list(relation)),
        anchor: target,
        title: text("Next", "é"),
        type: text("text/html"),
        name: text("n", ""),
        hreflang: list(text("en")),
        parameters: parameters("as", "As", "as*", "name", "name*", "rel", "href"),
      },
      "href",
      "rel",
    ),
  ),
  ...Object.fromEntries(
    [
      "Date",
      "Last-Modified",
      "If-Modified-Since",
      "If-Unmodified-Since",
      "Sunset",
      "Accept-Datetime",
      "Memento-Datetime",
    ].map((name) => [name, date]),
  ),
};

describe.each(Object.entries(inputs))("%s", (name, values) => {
  test("writes strictly valid text, or throws a HeaderError", () => {
    const header = fieldline.headerByName(name) as fieldline.Header;
    let written = 0;
    const property = fc.property(values, (value) => {
      let text: string;
      try {
        text = header.format(value);
      } catch (error) {
        return error instanceof fieldline.HeaderError;
      }
      written++;
      return header.safeParse(text, { strict: true }).ok;
    });
    fc.assert(property, { seed: 9110, numRuns: 500 });
    expect(written).toBeGreaterThan(25);
  });
});

test("a date is written as toUTCString writes it", () => {
  const dates = fc.date({
    min: new Date("0000-01-01T00:00:00Z"),
    max: new Date("9999-12-31T23:59:59Z"),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, (each) => fieldline.LastModified.format(each) === each.toUTCString()),
    { seed: 9110, numRuns: 2000 },
  );
});

test("a text beyond the length limit is not written", () => {
  expect(() => fieldline.ContentType.format({ mediaType: `a/${"b".repeat(65536)}` })).toThrow("at most 65536");
});

import { validateHeaderValue } from "node:http";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brokenText, validText } from "../../src/fuzz/index.js";
import * as shipped from "../../src/index.js";
import { allHeaders, type Header } from "../../src/index.js";
import { branchesOf } from "./branches.js";

const strict = { strict: true };
const draw = (arbitrary: fc.Arbitrary<string>, numRuns: number) => fc.sample(arbitrary, { seed: 7230, numRuns });
const named = (name: string) => shipped.headerByName(name) as Header;

/** The text, with Basic credentials decoded. */
const readable = (text: string) =>
  text.replace(/(?<=^Basic )[\w+/]+=*$/, (token) => Buffer.from(token, "base64").toString());

/** Whether a text that fits the pattern comes up within 1,000 runs. */
function comesUp(texts: fc.Arbitrary<string>, pattern: RegExp): boolean {
  const neverFits = fc.property(texts, (text) => !pattern.test(readable(text)));
  return fc.check(neverFits, { seed: 7230, numRuns: 1000, endOnFailure: true }).failed;
}

describe("valid text", () => {
  it.for([
    ["Link", "an http URL", /<https?:\/\/[a-z.]*example/, 0.4],
    ["Origin", "an http URL", /^https?:\/\//, 0.4],
    ["Location", "an http URL", /^https?:\/\//, 0.3],
    ["WWW-Authenticate", "a realm", /realm="/i, 0.4],
    ["Content-Type", "a boundary", /^multipart\/.*boundary=/i, 0.05],
    ["Content-Type", "UTF-8", /charset="?utf-8/i, 0.15],
    ["Content-Type", "a +json type", /^application\/[\w.-]+\+json/, 0.04],
    ["Accept-Language", "English", /(^|[ ,])en\b/, 0.15],
    ["Authorization", "Basic credentials that decode", /^Basic [ -~]*:[ -~]*$/, 0.1],
    ["Content-Disposition", "an encoded file name", /filename\*=UTF-8'/i, 0.1],
    ["Range", "bytes", /^bytes=/i, 0.5],
  ] as const)("of %s often has %s", ([name, , pattern, share]) => {
    const texts = draw(validText(named(name)), 100).map(readable);
    expect(texts.filter((text) => pattern.test(text)).length / texts.length).toBeGreaterThan(share);
  });

  it.for([
    ["Authorization", "a password with a colon", /^Basic [^:]*:.*:/],
    ["Authorization", "a scheme in another case", /^(bearer|BEARER|basic|BASIC) /],
    ["WWW-Authenticate", "a comma in a realm", /realm="[^"]*,[^"]*"/],
    ["WWW-Authenticate", "an escaped quote", /="[^"\\]*\\"/],
    ["Link", "several relations", /rel="next last"/],
    ["Link", "a delimiter in an http target", /<https?:[^>]*[,;]/],
    ["Content-Disposition", "a semicolon in a file name", /filename="[^"]*;/],
    ["Content-Disposition", "a parameter inside a value", /name="[^"]*[ ;,]\w+\*?=/],
    ["Content-Type", "space before a semicolon", /^text\/\w+[ \t]+;/],
    ["Cache-Control", "a look-alike directive", /(x|x-|not-)(max-age|no-cache|public|private|s-maxage)/],
    ["Cache-Control", "a name that every object has", /__proto__|constructor/],
    ["Range", "one range that starts far in", /^bytes=\d{4,}-\d+$/],
    ["Range", "a range twice", /[=, ](\d+-\d+),.*\b\1\b/],
    ["Range", "a number beyond 32 bits", /^bytes=.*\d{10}/],
    ["Strict-Transport-Security", "another order", /^preload.*max-age/],
  ] as const)("of %s sometimes has %s", ([name, , pattern]) => {
    expect(comesUp(validText(named(name)), pattern)).toBe(true);
  });

  it.for(["Authorization", "Content-Type", "Range", "If-None-Match"])("of %s takes every branch", (name) => {
    const { all, missed } = branchesOf(named(name).rule, draw(validText(named(name)), 300));
    expect(all.length).toBeGreaterThan(5);
    expect(missed).toEqual([]);
  });
});

describe("empty text", () => {
  it.for([
    ["valid", validText, true],
    ["broken", brokenText, false],
  ] as const)("is at most a tenth of any header's %s samples", ([, arbitraryOf, isValid]) => {
    const mayBeEmpty = allHeaders.filter((header) => header.safeParse("", strict).ok === isValid);
    const tooEmpty = mayBeEmpty.filter((header) => draw(arbitraryOf(header), 10).filter((text) => !text).length > 1);
    expect(mayBeEmpty.length).toBeGreaterThan(50);
    expect(tooEmpty.map(({ name }) => name)).toEqual([]);
  });

  it("is still drawn", () => {
    expect(comesUp(validText(shipped.Link), /^$/)).toBe(true);
  });
});

describe("broken text", () => {
  it("passes through Headers and node:http as it is, for every header", () => {
    for (const header of allHeaders) {
      for (const text of draw(brokenText(header), 4)) {
        validateHeaderValue(header.name, text);
        expect(new Headers([[header.name, text]]).get(header.name)).toBe(text);
        expect(header.safeParse(text, strict).ok).toBe(false);
      }
    }
  });

  it("stays sendable as it shrinks", () => {
    const hasNoSpace = fc.property(brokenText(shipped.Range), (text) => !text.includes(" "));
    expect(fc.check(hasNoSpace, { seed: 7230 }).counterexample?.[0]).toMatch(/^\S \S$/);
  });

  it("has what cannot be sent, where that is asked for", () => {
    const texts = brokenText(shipped.ContentLength, { unsendable: true });
    for (const pattern of [/[\r\n]/, /\0/, /[^\0-\xff]/, /^[ \t]|[ \t]$/]) {
      expect(comesUp(texts, pattern), `${pattern}`).toBe(true);
    }
  });

  it.for([
    ["Content-Length", /^-\d+$/],
    ["Range", /^bytes=\d+-\d+$/],
    ["If-Modified-Since", /^Sunday, 06-Nov-94/],
  ] as const)("of %s has the near miss %s", ([name, pattern]) => {
    expect(comesUp(brokenText(named(name)), pattern)).toBe(true);
  });
});

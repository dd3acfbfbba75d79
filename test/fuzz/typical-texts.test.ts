import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { interpret } from "../../grammar/engine/interpret.js";
import { allTypicalTexts } from "../../grammar/generated/typical-texts.js";
import {
  Chars,
  compile,
  consume,
  Digits,
  Expression,
  GrammarError,
  List,
  Literal,
  Mapped,
  Or,
  parse,
  QuotedString,
  Sequence,
  Token,
  Typical,
  toAbnf,
} from "../../grammar/index.js";
import { brokenText, fromRule, validText } from "../../src/fuzz/index.js";
import { Cookie, defineHeader } from "../../src/index.js";
import { branchesOf } from "./branches.js";

const draw = (arbitrary: fc.Arbitrary<string>, numRuns = 100) => fc.sample(arbitrary, { seed: 8941, numRuns });
const entries = allTypicalTexts.flatMap((typicalTexts) => typicalTexts());

it("has only typical texts that their rules accept in strict mode", () => {
  const refused = entries.flatMap(([rule, texts]) => texts.filter((text) => interpret(rule, text, "strict").failure));
  expect(entries.length).toBeGreaterThan(100);
  expect(refused).toEqual([]);
});

it("lists no rule twice, since one list would hide the other", () => {
  expect(new Set(entries.map(([rule]) => rule)).size).toBe(entries.length);
});

describe("Typical", () => {
  const key = Token("key");
  const known = Typical(key, ["team", "region"]);
  const pair = Expression("pair", known, Literal("="), Or(Token(), QuotedString()));

  it("reads and prints as its rule does", () => {
    expect(parse(compile(pair), "other=a")).toEqual(["other", "a"]);
    expect(consume(pair, "team=a").child("key").text).toBe("team");
    expect(toAbnf(Expression("two", key, Literal("="), known))).toBe(toAbnf(Expression("two", key, Literal("="), key)));
  });

  it("leaves the rule that it was given as it was", () => {
    expect(draw(fromRule(key))).not.toContain("team");
  });

  it.for([
    ["around a part", List(pair)],
    ["inside a compiled rule", compile(List(pair))],
    ["around a compiled rule", Typical(compile(List(Sequence(key, Literal("="), QuotedString()))), ['team="a"'])],
  ] as const)("gives most samples its words, with awkward content: %s", ([, rule]) => {
    const texts = draw(validText(defineHeader<unknown>({ name: "X-Labels", rule, format: String })));
    expect(texts.filter((text) => /\b(team|region)=/.test(text)).length).toBeGreaterThan(50);
    expect(texts).toContainEqual(expect.stringMatching(/(team|region)="[^"]*[,;]/));
  });

  it("keeps every branch within reach", () => {
    const rule = Typical(List(pair), ["team=a"]);
    expect(branchesOf(rule, draw(fromRule(rule))).missed).toEqual([]);
  });

  it("gives a shipped header a program's own values", () => {
    const texts = draw(validText({ ...Cookie, rule: Typical(Cookie.rule, ["cart=3; currency=EUR"]) }));
    expect(texts).toContainEqual(expect.stringMatching(/^currency=EUR; cart=/));
  });

  it("lets a rule be drawn that random text never satisfies", () => {
    const signed = Mapped([Digits(9, 9)], (id) => (id === 314159265 ? id : undefined));
    expect(new Set(draw(fromRule(Typical(signed, ["314159265"])), 5))).toEqual(new Set(["314159265"]));
  });

  it.for([
    [["a b"], 'the typical text "a b" does not match its rule'],
    ["team", "an array of texts"],
    [[1], "an array of texts"],
  ] as const)("refuses %j", ([texts, message]) => {
    const make = () => Typical(key, texts as never);
    expect(make).toThrow(GrammarError);
    expect(make).toThrow(message);
  });
});

it("gives unsendable text, unless told not to, where all of a header's broken text is unsendable", () => {
  const Note = defineHeader({ name: "X-Note", rule: Chars(/[\t -~\x80-\xff]/, 0), format: String });
  expect(() => draw(brokenText(Note, { unsendable: false }), 1)).toThrow("see the option unsendable");
  expect(draw(brokenText(Note), 5).map((text) => Note.safeParse(text, { strict: true }).ok)).toEqual(
    Array(5).fill(false),
  );
});

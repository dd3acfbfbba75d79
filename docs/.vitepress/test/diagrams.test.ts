import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { allHeaders } from "fieldline";
import { validText } from "fieldline/fuzz";
import { toAbnf } from "fieldline/grammar";
import { describeCharacters } from "../generate/headers/characters.js";
import { railroadOf } from "../generate/headers/railroad.js";
import { type Definition, definitionsIn, inReadingOrder, type Syntax } from "../generate/headers/syntax.js";

/** Whether some way through the diagrams spells a text. */
function canBeFollowed(definitions: readonly Definition[], text: string): boolean {
  const inRow = (parts: readonly Syntax[], starts: number[]): number[] =>
    parts.reduce((from, part) => (from.length > 0 ? [...new Set(follow(part, from))] : from), starts);

  function follow(syntax: Syntax, starts: number[]): number[] {
    switch (syntax.kind) {
      case "text": {
        const fold = (each: string): string => (syntax.anyCase ? each.toLowerCase() : each);
        const { length } = syntax.text;
        return starts.flatMap((at) => (fold(text.slice(at, at + length)) === fold(syntax.text) ? at + length : []));
      }
      case "characters":
        return starts
          .filter((at) => syntax.spans.some(([a, z]) => text.charCodeAt(at) >= a && text.charCodeAt(at) <= z))
          .map((at) => at + 1);
      case "rule":
        return definitions.flatMap((each) => (each.name === syntax.name ? follow(each.syntax, starts) : []));
      case "sequence":
        return inRow(syntax.parts, starts);
      case "choice":
        return syntax.parts.flatMap((part) => follow(part, starts));
      case "optional":
        return [...starts, ...follow(syntax.item, starts)];
      case "loop": {
        const ends = new Set<number>();
        let from = inRow([syntax.item], starts);
        for (let count = 1; from.length > 0 && count <= syntax.max; count++) {
          if (count >= syntax.min) for (const at of from) ends.add(at);
          from = inRow([...syntax.separator, syntax.item], from).filter((at) => !ends.has(at));
        }
        return [...ends];
      }
    }
  }
  return definitions.slice(0, 1).some(({ syntax }) => follow(syntax, [0]).includes(text.length));
}

describe("a diagram", () => {
  const cases: [abnf: string, spelt: string[], notSpelt: string[]][] = [
    ['"a" *2( "," "a" )', ["a", "a,A", "a,a,a"], ["", "a,", "a,a,a,a"]],
    ['DIGIT 3( "." DIGIT )', ["1.2.3.4"], ["1.2.3", "1.2.3.4.5"]],
    ['"a" *2( "," "a" ) *( "," "a" )', ["a", "a,a,a,a,a"], ["a,"]],
    ['"a" [ 2*3( "," "a" ) ]', ["a", "a,a,a", "a,a,a,a"], ["a,a", "a,a,a,a,a"]],
    ['*( 1*DIGIT / %s"ab" )', ["", "12ab3"], ["aB"]],
    ['2( 1*DIGIT / "x" )', ["123x"], ["1", "xxx"]],
  ];
  for (const [abnf, spelt, notSpelt] of cases) {
    it(`spells what ${abnf} matches, and nothing else`, () => {
      const definitions = definitionsIn(`rule = ${abnf}`);
      const followed = [...spelt, ...notSpelt].filter((text) => canBeFollowed(definitions, text));
      assert.deepEqual(followed, spelt);
    });
  }

  const labels: [abnf: string, labels: string[]][] = [
    ['ALPHA / DIGIT / "-" / "_"', ["A-Z a-z 0-9", "- _"]],
    ["%x30-31 / %x61-66", ["a-f 0 1"]],
    ["HTAB / %x20-21 / %x23-7E / %x80-FF", ['visible ASCII except "', "space", "tab", "%x80-FF"]],
  ];
  for (const [abnf, expected] of labels) {
    it(`labels ${abnf}`, () => {
      const syntax = definitionsIn(`rule = ${abnf}`)[0]?.syntax;
      assert.deepEqual(syntax?.kind === "characters" && describeCharacters(syntax.spans), expected);
    });
  }
});

describe("the diagrams of each header", () => {
  const all = allHeaders.map((header) => ({ header, definitions: inReadingOrder(definitionsIn(toAbnf(header.rule))) }));

  it("spell the texts that strict mode accepts", () => {
    const missed = all.flatMap(({ header, definitions }) =>
      fc
        .sample(validText(header), { seed: 9110, numRuns: 10 })
        .filter((text) => !canBeFollowed(definitions, text))
        .map((text) => `${header.name}: ${text}`),
    );
    assert.deepEqual(missed, []);
  });

  it("have every box inside the picture", () => {
    const isCut = (svg: string): boolean => {
      const height = Number(/ height="([\d.]+)"/.exec(svg)?.[1]);
      return [...svg.matchAll(/<rect x="[^"]*" y="([^"]*)" width="[^"]*" height="([^"]*)"/g)].some(
        ([, top, tall]) => !(Number(top) >= 0 && Number(top) + Number(tall) <= height),
      );
    };
    const cut = all.flatMap(({ definitions }) => definitions.filter(({ syntax }) => isCut(railroadOf(syntax))));
    assert.deepEqual([...new Set(cut.map(({ name }) => name))], []);
  });

  it("are at most 700 pixels wide", () => {
    const wide = all.flatMap(({ header, definitions }) =>
      definitions
        .map(
          ({ name, syntax }) => [header.name, name, Number(/ width="([\d.]+)"/.exec(railroadOf(syntax))?.[1])] as const,
        )
        .filter(([, , width]) => !(width <= 700)),
    );
    assert.deepEqual(wide, []);
  });
});

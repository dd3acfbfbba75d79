import { describe, expect, it } from "vitest";
import { agrees, naiveParsers, runsToCatch, showsBug } from "./naive-parsers/catching.js";

describe.each(naiveParsers.map((parser) => [parser.header.name, parser.bug, parser]))(
  "a parser of %s for which %s",
  (_name, _bug, parser) => {
    it("is right on plain values, and wrong on an awkward one", () => {
      expect(parser.read(parser.plain[0], false)).toBeDefined();
      expect(parser.plain.filter((text) => !agrees(parser, text, false) || !agrees(parser, text, true))).toEqual([]);
      expect(showsBug(parser, parser.awkward)).toBe(true);
    });

    it("is caught within 1,000 runs", () => {
      expect(runsToCatch(parser, 1)).toBeDefined();
    });
  },
);

import { expect, it } from "vitest";
import { interpret } from "../../grammar/engine/interpret.js";
import { allTypicalTexts } from "../../grammar/generated/typical-texts.js";

const entries = allTypicalTexts.flatMap((typicalTexts) => typicalTexts());

it("has only typical texts that their rules accept in strict mode", () => {
  const refused = entries.flatMap(([rule, texts]) => texts.filter((text) => interpret(rule, text, "strict").failure));
  expect(entries.length).toBeGreaterThan(100);
  expect(refused).toEqual([]);
});

it("lists no rule twice, since one list would hide the other", () => {
  expect(new Set(entries.map(([rule]) => rule)).size).toBe(entries.length);
});

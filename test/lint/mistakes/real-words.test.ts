import { expect, it } from "vitest";
import { checkWords } from "../../../src/lint/mistakes/index.js";
import { toMessage } from "../../../src/lint/to-message.js";
import { describeShared, readJsonLines, readShared } from "../../shared-data.js";

/** The words that are taken for mistakes. */
function doubted(headers: [string, string][]): string[] {
  const { fields } = toMessage("response", { headers }, []);
  const words = fields.flatMap((field) =>
    checkWords(field, undefined).map(({ offset }) => field.value.slice(offset).replace(/[ ,;=].*/, "")),
  );
  return [...new Set(words)];
}

describeShared("words in real use", () => {
  it.each([
    ["http-fields", "Vary", ""],
    ["http-cache-directives", "Cache-Control", ""],
    ["http-authschemes", "WWW-Authenticate", ""],
    ["link-relations", "Link", "</>; rel="],
  ])("finds no mistake in IANA's %s", (list, header, before) => {
    const words = [...readShared(`iana/${list}.xml`).matchAll(/<value>([^<]+)/g)].map(([, word]) => word);
    expect(words.length).toBeGreaterThan(10);
    expect(doubted(words.map((word) => [header, before + word]))).toEqual([]);
  });

  it("finds no mistake in captured traffic, but the one that is added to it", () => {
    const lines = [...readJsonLines(readShared("traffic/headers.jsonl")), { header: "Pragma", value: "nocache" }];
    expect(doubted(lines.map(({ header, value }) => [header, value]))).toEqual(["nocache"]);
  });
});

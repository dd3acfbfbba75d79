import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { departuresOf } from "../../grammar/engine/walk.js";
import { allHeaders } from "../../src/headers/registry.js";
import { codes } from "../../src/lint/codes/index.js";
import { knownCodes } from "../../src/lint/codes/known.js";
import { grammarCodes } from "../../src/lint/fixes/by-code.js";

function textOf(folder: string, files: RegExp, { recursive = true } = {}): string {
  return readdirSync(folder, { recursive, encoding: "utf8" })
    .filter((name) => files.test(name))
    .map((name) => readFileSync(`${folder}/${name}`, "utf8"))
    .join("");
}

it("lists in the docs exactly the codes, with their severity, message and section", () => {
  const rows = textOf("docs", /\.md$/, { recursive: false })
    .replace(/ +/g, " ")
    .matchAll(/^\| `([a-z\d-]+)` \| (error|warning|info) \| (.+) \| (.+) \|$/gm);
  const listed = [...rows].map(([, code, severity, message, reference]) => [
    code,
    [severity, reference, message?.replaceAll("\\", "")],
  ]);
  expect(listed.sort()).toEqual(
    Object.entries(codes)
      .map(([code, facts]) => [code, facts.slice(0, 3)])
      .sort(),
  );
});

it("has no code that nothing reports", () => {
  const source = textOf("src/lint", /^(?!codes[\\/]).*\.ts$/);
  expect(Object.keys(codes).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

it("knows exactly the codes that the grammars can give", () => {
  const source = textOf("grammar", /^(?!generated).*\.ts$/) + textOf("src/headers", /\.ts$/);
  const written = [...source.matchAll(/\bcode: (?:[^,\n]* \? "([\w-]+)" : )?"([\w-]+)"/g)].flatMap((match) =>
    match.slice(1).filter(Boolean),
  );
  const tolerated = allHeaders.flatMap(({ rule }) => departuresOf(rule).map(({ code }) => code));
  // Lint writes no header, and turns each value into text before it reads it.
  const given = [...written, ...tolerated].filter((code) => code !== "unwritable" && code !== "not-text");
  expect(new Set(Object.keys(grammarCodes))).toEqual(new Set(given));
  expect(knownCodes).toEqual(new Set([...given, ...Object.keys(codes)]));
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { codes } from "../../src/lint/codes/index.js";

it("lists in the docs exactly the codes, with their severity, message and section", () => {
  const rows = readFileSync("docs/validation.md", "utf8")
    .replace(/ +/g, " ")
    .matchAll(/^\| `([a-z-]+)` \| (error|warning|info) \| (.+) \| (.+) \|$/gm);
  const listed = [...rows].map(([, code, severity, message, reference]) => [
    code,
    [severity, reference, message?.replaceAll("\\", "")],
  ]);
  expect(listed).toEqual(Object.entries(codes));
});

it("has no code that nothing reports", () => {
  const files = readdirSync("src/lint", { recursive: true, encoding: "utf8" }).filter((name) =>
    /[\\/].*\.ts$/.test(name),
  );
  const source = files.map((name) => readFileSync(`src/lint/${name}`, "utf8")).join("");
  expect(Object.keys(codes).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

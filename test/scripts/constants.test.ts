import { expect, test } from "vitest";
import { withConstants } from "../../scripts/constants.js";

test("a module-level var that is never assigned again becomes a const", () => {
  expect(withConstants("var a = [1];\nvar b = {};\nb.c = a[0]++;")).toBe(
    "const a = [1];\nconst b = {};\nb.c = a[0]++;",
  );
});

test.each([
  "var a;",
  "var a = 1;\nfunction f() { a = 2; }",
  "var a = 1;\na ??= 2;",
  "var a = 1;\na++;",
  "var a = 1;\n[a] = [2];",
  "var a = 1;\n({ b: a } = {});",
  "var a = 1, b = 2;\n--b;",
  "function f() { var a = 1; }",
])("%j stays as it is", (code) => {
  expect(withConstants(code)).toBe(code);
});

import { expect, it } from "vitest";
import { fieldline } from "./fieldline.js";

it.each([
  [["missing-allow"], "missing-allow (error; RFC 9110 §15.5.6)\n\nMeaning: a 405 response must have Allow"],
  [["unquoted-keyword"], "Fix: Put it in single quotes"],
  [["[Unquoted-ETag]"], "read past it in ETag, If-Match, If-None-Match, If-Range."],
  [["syntax"], "Meaning: the value does not match"],
  [["cookie-needs-secure"], "Fix: Add the attribute Secure."],
  [["repeated-header"], "\n\nrepeated-header (from a header's own grammar)"],
  [["Origin", "https://a.example/"], "Fix: Remove the trailing slash"],
  [["ETag", "v7"], "[unquoted-etag]\nFix: Put the tag in double quotes"],
])("explains %j", async (args, part) => {
  expect(await fieldline(["explain", ...args])).toMatchObject({ out: expect.stringContaining(part), err: "" });
});

it.each([
  [["unqouted-etag"], "did you mean unquoted-etag?"],
  [["Cache-Contol"], "did you mean Cache-Control?"],
  [["wildcard"], "cors-wildcard-origin, cors-wildcard-list"],
  [["constructor"], "no header or code of that name is known\n"],
  [["syntax", "a"], "takes one code"],
])("refuses %j", async (args, part) => {
  expect(await fieldline(["explain", ...args])).toEqual({ code: 2, out: "", err: expect.stringContaining(part) });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toByteText } from "../../src/lint/reading/bytes.js";
import { excerpt } from "../../src/lint/report/excerpt.js";
import { maskValue } from "../../src/lint/report/mask.js";
import { fieldline } from "./fieldline.js";

const commands = [["lint"], ["lint", "--json"], ["parse"]];

describe("masking", () => {
  it.each([
    ["Authorization", "Bearer abc==", "Bearer *****"],
    ["Authorization", "abc def", "*** ***"],
    ["Authorization", "abc", "***"],
    ["Proxy-Authorization", 'Digest username="a, b=c", nc=01', 'Digest username="******", nc=**'],
    ["Cookie", 'a=bc; def=; g="h;i=j"', 'a=**; def=; g="*****"'],
    ["Cookie", "YWJjZGVmZ2hpamtsbW4=; YQ==; abc", "********************; ****; ***"],
    [
      "Set-Cookie",
      "a=b; Expires=Sun, 06 Nov 1994 08:49:37 GMT; Secure",
      "a=*; Expires=Sun, 06 Nov 1994 08:49:37 GMT; Secure",
    ],
    ["Set-Cookie", "a=b;cd; Path=/, e=f", "a=*;**; Path=/*****"],
    ["X-Api-Key", "abc", "***"],
    ["X-Upstream", "Bearer abc", "Bearer ***"],
    [
      "Location",
      "https://a:b@example.com/?code=cd&page=2#id_token=e",
      "https://***@example.com/?code=**&page=2#id_token=*",
    ],
    ["WWW-Authenticate", 'Bearer realm="api"', 'Bearer realm="api"'],
  ])("shows %s: %s as %s", (name, value, masked) => {
    expect(maskValue(name, value)).toBe(masked);
  });

  it.each([
    "Authorization: Bearer hunter2 x",
    "Authorization : Basic hunter2",
    "Authorization Basic a:hunter2",
    "Authorization: Bearer a\n hunter2",
    "Authorization: Bearer a\nhunter2",
    "Age: 1\n Cookie: a=hunter2",
    "Age: 1\rCookie: a=hunter2",
    "Set-Cookie: a=hunter2\x01; SameSite=None",
    "Referer: https://a:hunter2@example.com/\x01",
    "Host: a:hunter2@example.com",
    "X-Auth-Token: hunter2\x01",
    '{"password":"hunter2"}',
  ])("hides the secret in %j from every output", async (lines) => {
    for (const args of commands) {
      const { out } = await fieldline(args, `GET /?api_key=hunter2 HTTP/1.1\n${lines}\nVary`);
      expect(out).toContain("*******");
      expect(out).not.toContain("hunter2");
    }
  });

  it.each([[["parse"]], [["explain", "Cookie", "sid=hunter2"]]])(
    "shows secrets in %j only when asked",
    async (args) => {
      expect((await fieldline(args, "Cookie: sid=hunter2")).out).toContain("{ name: 'sid', value: '*******' }");
      expect((await fieldline(args, "Cookie: sid=hunter2")).out).not.toContain("hunter2");
      expect((await fieldline([...args, "--show-secrets"], "Cookie: sid=hunter2")).out).toContain("value: 'hunter2'");
    },
  );
});

describe("the caret", () => {
  it.each([
    ["a\tb", "a\\tb@", 4],
    ["\x1b[0m", "\\x1b[0m@", 7],
    ["é", "é@", 1],
    ["\u00a0", "\\xa0@", 4],
    ["e\u0301", "e\u0301@", 1],
    ["日本🙂", "日本🙂@", 6],
    ["\u202e", "\\u{202e}@", 8],
    ["é".repeat(5000), `...${"é".repeat(50)}@`, 53],
  ])("stands after %#", (before, text, column) => {
    expect(excerpt(toByteText(`${before}@`), toByteText(before).length)).toEqual({ text, column });
  });

  it("points at the fault in the middle of a long, masked line", async () => {
    const { out } = await fieldline(["lint"], `Cookie: a=${"b".repeat(9000)}; c=\x01${"d".repeat(9000)}`);
    const [, line = "", caret = ""] = out.split("\n");
    expect(line).toMatch(/^ {2}\.{3}\*{46}; c=\*{50}\.{3}$/);
    expect(caret.indexOf("^")).toBe(line.indexOf("=") + 1);
  });
});

describe("colour", () => {
  it.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: "1" }, false],
    [true, { NO_COLOR: "" }, true],
    [true, { TERM: "dumb" }, false],
    [false, { FORCE_COLOR: "1" }, true],
  ])("with isTTY %j and %j is %j", async (isTTY, env, coloured) => {
    expect((await fieldline(["lint"], "Age: x", { isTTY, env })).out.includes("\x1b[31m")).toBe(coloured);
  });
});

it("prints nothing that steers a terminal, and never fails, whatever follows a start line", async () => {
  const piece = fc.constantFrom(
    "\n",
    "\r",
    " ",
    ":",
    '"',
    "a",
    "=",
    "\x1b",
    "\x9b",
    "\u202e",
    "\0",
    "\nLink: ",
    "\nCookie: ",
    "\nHTTP/2 ",
    "\nServer: a (",
  );
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 20 }),
    fc.constantFrom(...commands),
    async (pieces, args) => {
      const { out, err } = await fieldline(args, `HTTP/1.1 200 OK\n${pieces.join("")}`);
      expect(err).toBe("");
      expect(out).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

import { describe, expect, it } from "vitest";
import { checkRequest, checkResponse } from "../../../src/lint/check.js";
import { readInput } from "../../../src/lint/reading/input.js";
import { parseHead } from "../../../src/lint/reading/transcript.js";
import { fieldline, report } from "../../cli/fieldline.js";
import { samples } from "./samples.js";

/** Each error's code, and the input from the place of its header's value to the end of that line. */
function errorsIn(input: string | Uint8Array, text: string): [string, string][] {
  const pasted = text.split("\n");
  return [...readInput(input)].flatMap(({ head, lines, kind, positionOf }) =>
    (kind === "request" ? checkRequest(head) : checkResponse(head))
      .filter(({ severity }) => severity === "error")
      .map(({ code, line = 0, offset = 0 }): [string, string] => {
        const valueAt = lines.find(({ number }) => number === line)?.field?.valueAt ?? 0;
        // A malformed Accept is pointed at where it ends, and the samples name where it starts.
        const place = positionOf?.(line, valueAt + (code === "no-valid-member" ? 0 : offset));
        return [code, pasted[(place?.line ?? 0) - 1]?.slice((place?.column ?? 0) - 1) ?? ""];
      }),
  );
}

const headersIn = (input: string) =>
  [...readInput(input)].map(({ head }) => head.headers.map((pair) => pair.join(": ")));

async function problemsIn(input: string) {
  const { issues } = await report(input);
  const problems = issues.filter(({ severity }: { severity: string }) => severity !== "info");
  return problems.map(({ code, line }: { code: string; line: number }) => `${line} ${code}`);
}

describe.each(Object.entries(samples))("%s", (_, [input, messages, errors]) => {
  const expected = errors.map(([code, at]) => [code, expect.stringMatching(`^${at}`)]);

  it("gives its messages, and all of it is understood", async () => {
    const found = await report(input);
    expect(found).toMatchObject({ messages, errors: errors.length });
    expect(found.codes).not.toContain("unread-text");
  });

  it("has each error at its line and column, however it was saved", () => {
    const windows = input.replace(/\r?\n/g, "\r\n");
    expect(errorsIn(input, input)).toEqual(expected);
    expect(errorsIn(input.replace(/\r?\n/g, "  $&"), input)).toEqual(expected);
    expect(errorsIn(Buffer.from(`\uFEFF${windows}`, "utf16le"), input)).toEqual(expected);
    expect(errorsIn(Buffer.from(`\uFEFF\`\`\`\n${input}\n\`\`\`\n`), `\n${input}`)).toEqual(expected);
  });
});

describe("a value", () => {
  it.each([
    [
      String.raw`curl -H $'X-A: \'\x41\101\u00e9\\' -H "X-B: \"\a\\" -H X-C:\ 1`,
      ["X-A: 'AA\xc3\xa9\\", 'X-B: "\\a\\', "X-C: 1"],
    ],
    [String.raw`curl -H ^"X-A: ^\^"^%^20^\^\^{^\^"^" ^ -H ^"X-B: 1^"`, ['X-A: "%20\\{"', "X-B: 1"]],
    [
      String.raw`curl -e https://a.example/ \ -H 'X-A: 1' -H 'X-B;' -b a=1`,
      ["Referer: https://a.example/", "X-A: 1", "Cookie: a=1"],
    ],
    [String.raw`{"x-a": "\"\u00e9\/", "x-b": "1\n2", "x-c": null}`, ['x-a: "\xc3\xa9/', "x-b: 1", "x-b: 2"]],
    ['["Age", "1", "Vary", "Accept"]', ["Age: 1", "Vary: Accept"]],
    [
      "Invoke-RestMethod -Headers @{ Accept = 'a''b'; \"X-A\" = \"$([char]233)`$\" }",
      ["Accept: a'b", "X-A: \xc3\xa9$"],
    ],
    ["<= Recv header, 7 bytes (0x7)\n0000: Age: 1.", ["Age: 1"]],
    [
      `0000: X-A: ${"a".repeat(57)}\n0040: X-B: ${"b".repeat(58)}\n0080: c`,
      [`X-A: ${"a".repeat(57)}`, `X-B: ${"b".repeat(58)} c`],
    ],
    ["curl \\\n\u00a0\u00a0-H 'Age: 1'", ["Age: 1"]],
    [
      `RawContent : HTTP/1.1 200 OK\n${" ".repeat(13)}Last-Modified: Sun, 01 Mar 2026 09:15:02 GMT\n${" ".repeat(13)}Server: ${"a".repeat(40)}/1\n${" ".repeat(13)}(Unix)`,
      ["Last-Modified: Sun, 01 Mar 2026 09:15:02 GMT", `Server: ${"a".repeat(40)}/1 (Unix)`],
    ],
    ["age\t1\nvary\tAccept", ["age: 1", "vary: Accept"]],
    ["\x1b[34mHTTP\x1b[39m/\x1b[34m1.1\x1b[39m 200 OK\n\x1b[36mAge\x1b[39;49;00m: 1", ["Age: 1"]],
  ])("is read from %s", (input, headers) => {
    expect(headersIn(input)).toEqual([headers]);
  });

  it.each([
    ["Content-Type: {{type}}", []],
    ["GET / HTTP/1.1\nHost: {{host}}\nIf-Range: {{tag}}\nRange: bytes={{from}}-", []],
    ['{"content-type": "{{type}}"}', []],
    ["HTTP/1.1 200 OK\nAge: {{age}}", ["2 syntax"]],
  ])("with a variable in %j has the problems %j", async (input, problems) => {
    expect(await problemsIn(input)).toEqual(problems);
    expect((await fieldline(["parse"], input)).code).toBe(problems.length);
  });

  it("is shown as the excerpt of its issue where headers share a line", async () => {
    const { issues } = await report('{"age": "x", "etag": "v42", "vary": "accept"}');
    expect(issues).toMatchObject([
      { line: 1, column: 10, excerpt: { text: "age: x" } },
      { line: 1, column: 23, excerpt: { text: "etag: v42", column: 6 } },
    ]);
  });
});

describe("text that looks like headers", () => {
  it.each([
    [
      "after a body",
      "HTTP/1.1 200 OK\nContent-Type: text/plain\n\nhello\nETag: v42\nVary: a\n\nbye\nAge: x",
      ["5 unread-text", "9 unread-text"],
    ],
    ["beside curl's log", "< HTTP/1.1 200 OK\n< Age: 1\nETag: v42", ["3 unread-text"]],
    ["in a file that curl reads", "curl -H 'Accept: */*' \\\n -H @more.txt", ["2 unread-text"]],
    ["that has lost its -H", "curl -H 'Accept: */*' \\\n 'If-Match: v42'", ["2 unread-text"]],
    ["in a command above a response", "curl -H 'Accept: json'\n\nHTTP/1.1 204 OK", ["1 unread-text"]],
    [
      "in a call that is no literal",
      'fetch("/", {headers: {accept: "*/*"}})\n\nfetch("/", {headers: all()})',
      ["3 unread-text"],
    ],
    ["among a panel's lines", "age\n1\n???\nvary\nAccept", ["3 unread-text"]],
    ["that PowerShell cut short", "RawContent : HTTP/1.1 206 OK\n             Date: Sun, 01 Ma...", ["2 cut-short"]],
  ])("gets a warning %s", async (_, input, problems) => {
    expect(await problemsIn(input)).toEqual(problems);
    expect(await fieldline(["parse"], input)).toMatchObject({ code: 0, out: expect.stringContaining("^ warning: ") });
  });

  it.each([
    ["a body of the declared size", "Content-Type: text/plain\nContent-Length: 8\n\na\nAge: 1"],
    ["a multipart body", "Content-Type: multipart/mixed; boundary=a\n\n--a\nContent-Type: text/plain\n\nb\n--a--"],
    ["a style sheet", "Content-Type: text/css\n\np {\n  width: 1px\n}"],
  ])("gets none in %s", async (_, rest) => {
    expect(await problemsIn(`HTTP/1.1 200 OK\n${rest}`)).toEqual([]);
  });

  it.each([
    ["One\n\nTwo\n\nETag: v42", "line 5 looks like part of one"],
    ["<html>\n<pre>\ncurl -H 'Accept: */*' https://a.example/\n</pre>", "found no HTTP message"],
    ["$ curl https://a.example/\ncurl: (7) Failed to connect", "found no HTTP message"],
    ["Request URL: https://a.example/\nRequest Method: GET\nStatus Code: 200 OK", "found no HTTP message"],
    ['{"date": "today", "title": "a"}', "no object of headers"],
    ['{"etag": "v42", "age', "the JSON is broken"],
    ['{"log": {"entries": [{"request": {"headers": [{"name": "Age", "value": "1"}]}},]}}', "the JSON is broken"],
  ])("makes %j unusable", (input, reason) => {
    expect(() => [...readInput(input)]).toThrow(reason);
  });
});

it.each([
  ["curl -H 'Host: a.example' https://192.0.2.7/", 1],
  ["curl -H 'Content-Type: multipart/form-data' -F a=1 https://a.example/", 1],
  ["GET https://a.example/ HTTP/1.1\nAccept: */*", 1],
  ["@host = https://a.example\nGET /a\nGET /b\n?? status == 200", 2],
  ['POST {{host}}/a\nContent-Type: application/json\n{\n  "a": 1\n}\n\nHTTP/1.1 204 No Content', 2],
  ["###\nhttps://a.example/\nAuthorization: Digest anna pw", 1],
])("finds no error in what the client completes in %j", async (input, messages) => {
  expect(await report(input)).toMatchObject({ messages, errors: 0 });
});

describe("what is no other form", () => {
  it.each([
    [
      "a body that quotes one",
      "HTTP/1.1 200 OK\nContent-Type: text/plain\n\n### Try\ncurl -H 'Accept: json'",
      ["5 unread-text"],
    ],
    ["a request without its version", "GET /\nHost: a.example", ["1 invalid-start-line"]],
    ["HTTP/2 from no browser", "GET / HTTP/2\nHost: a.example\nConnection: close", ["3 connection-header"]],
    [
      "an indented body that is too long",
      'HTTP/2 200\nContent-Length: 3\nContent-Type: a/b\n\n{\n    "a": 1\n}',
      ["2 length-mismatch"],
    ],
    [
      "an indented body from no HTTPie",
      'HTTP/2 200\nContent-Type: a/b\nContent-Length: 7\n\n{\n    "a": 1\n}',
      ["3 length-mismatch"],
    ],
    [
      "the output of a command with a broken header",
      "$ curl -sIH 'Accept: json' https://a.example/ | grep -i age\nage: 1",
      [],
    ],
  ])("is read as it stands: %s", async (_, input, problems) => {
    expect(await problemsIn(input)).toEqual(problems);
  });

  it("is all that parseHead reads", () => {
    expect(() => parseHead("curl -H 'Accept: */*'\n-v\n-s")).toThrow(SyntaxError);
    expect(parseHead("HTTP/1.1 200 OK\n\nAge: 1")).toMatchObject({ headers: [], bodyLength: 6 });
  });
});

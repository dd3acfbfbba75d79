import { describe, expect, it } from "vitest";
import { fieldline, report } from "./fieldline.js";

const pairs = (headers: Record<string, string>) => Object.entries(headers).map(([name, value]) => ({ name, value }));

function entry(
  sent: Record<string, string>,
  received: Record<string, string>,
  { url = "https://example.com/", status = 200, httpVersion = "HTTP/1.1" } = {},
) {
  return {
    request: { method: "GET", url, httpVersion, headers: pairs(sent) },
    response: { status, httpVersion, headers: pairs(received) },
  };
}

const archive = (entries: unknown[], name = "test") => JSON.stringify({ log: { creator: { name }, entries } }, null, 1);

describe("fieldline lint", () => {
  it("shows an issue on its line, with a caret", async () => {
    expect(await fieldline(["lint", "-"], "HTTP/2 200\nage: 1x\n")).toEqual({
      code: 1,
      err: "",
      out: expect.stringMatching(
        /^<stdin>:2: error: Age: expected .* \[syntax, RFC 9111 §5.1\]\n {2}age: 1x\n {8}\^\n {2}fix: .*\n\n1 message: 1 error, 0 warnings\n$/,
      ),
    });
  });

  it.each([
    ["warnings alone", "Pragma: no-cache", 0, 1, ["deprecated-header"]],
    ["request headers without a start line", "Host: example.com\nUser-Agent: a/1", 0, 1, []],
    ["response headers without a start line", "Server: a/1\nAge: 1\nCookie: a=1", 0, 1, ["wrong-direction"]],
    ["blocks of headers", "Age: 1\n\nAge: x", 1, 2, ["syntax"]],
    ["pseudo-headers", ":status: 405", 1, 1, ["missing-allow"]],
    ["a broken first line", "Age 1\nVary: a", 1, 1, ["invalid-line"]],
    [
      "a body after its length",
      "POST / HTTP/1.1\nHost: a\nContent-Type: a/b\nContent-Length: 1\n\nabc",
      1,
      1,
      ["length-mismatch"],
    ],
    ["an excerpt of curl -v", "< Age: x\n< Vary: a\n", 1, 1, ["syntax"]],
    [
      "a tunnel in curl -v",
      "> CONNECT a.example:443 HTTP/1.1\n> Host: a.example:443\n>\n< HTTP/1.1 200 OK\n< Content-Length: 0\n<",
      1,
      2,
      ["forbidden-framing"],
    ],
  ])("reads %s", async (_, input, code, messages, codes) => {
    expect(await report(input)).toMatchObject({ code, messages, codes });
  });

  it.each([
    ["", "found no HTTP message"],
    ["\x89PNG\r\n\x1a\n\0\0", "found no HTTP message"],
    [new Uint8Array([0x1f, 0x8b, 8]), "gunzip"],
    ['{"log": {"entries": [', "the JSON is broken"],
    ['{"name": "a"}', "expected a list at log.entries"],
    [archive([{ request: { url: "/", method: "GET", headers: [null] } }]), "log.entries[0].request.headers[0].name"],
  ])("cannot use %j", async (input, message) => {
    expect(await fieldline(["lint"], input)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  });

  it("goes on after a file that it cannot use", async () => {
    const { code, out, err } = await fieldline(["lint", "--json", "absent.txt", "examples", "examples/response.txt"]);
    expect([code, err]).toEqual([2, "fieldline: absent.txt: no such file\nfieldline: examples: this is a directory\n"]);
    expect(JSON.parse(out)).toMatchObject({ errors: 4, unusable: [{ file: "absent.txt" }, { file: "examples" }] });
  });

  it("leaves out what is to be ignored", async () => {
    const args = ["lint", "--ignore", "age,etag", "--ignore=missing-allow"];
    expect((await fieldline(args, ":status: 405\nage: x\netag: x")).code).toBe(0);
  });
});

describe("an archive", () => {
  it("counts equal findings together", async () => {
    const input = archive([
      entry({}, {}),
      entry({}, { ETag: "a" }),
      entry({}, { etag: "bb" }),
      entry({}, {}, { status: 405 }),
    ]);
    const { issues, ...totals } = await report(Buffer.from(`\uFEFF${input}`, "utf16le"));
    expect(totals).toMatchObject({ code: 1, messages: 8, errors: 3 });
    expect(issues).toMatchObject([
      { header: "ETag", count: 2, entry: 2, excerpt: { text: "ETag: a", column: 6 } },
      { code: "missing-allow", count: 1, entry: 4 },
    ]);
    expect((await fieldline(["lint"], input)).out).toContain(
      "2 times, first in entry 2: 200 for GET https://example.com/",
    );
  });

  it.each([
    ["cookies joined by a line feed", entry({}, { "set-cookie": "a=1\nb=2" }), "test", 2, []],
    ["a request without a response", entry({}, {}, { status: 0 }), "test", 1, []],
    [
      "Connection in HTTP/2",
      entry({ Connection: "keep-alive" }, {}, { httpVersion: "h2" }),
      "test",
      2,
      ["connection-header"],
    ],
    [
      "Firefox's own Connection",
      entry({ Connection: "keep-alive" }, { Age: "1" }, { httpVersion: "HTTP/2" }),
      "Firefox",
      2,
      [],
    ],
    [
      "a cookie for another site",
      entry({}, { "set-cookie": "a=1; Domain=example.org" }),
      "test",
      2,
      ["cookie-foreign-domain"],
    ],
  ])("reads %s, and passes over a data: URL", async (_, first, creator, messages, codes) => {
    expect(await report(archive([first, entry({}, {}, { url: "data:,a" })], creator))).toMatchObject({
      messages,
      codes,
    });
  });

  it("reads bytes that are no UTF-8 as Latin-1", async () => {
    const { issues } = await report(Buffer.from(archive([entry({ Accept: "café" }, {})]), "latin1"));
    expect(issues).toMatchObject([{ excerpt: { text: "Accept: café" } }]);
  });

  it.each([[["lint"]], [["lint", "--json"]], [["parse"]]])("keeps its secrets from %j", async (args) => {
    const url = "https://a:hunter2@example.com/?access_token=hunter2";
    const { code, out } = await fieldline(args, archive([entry({ Authorization: "Bearer hunter2 x" }, {}, { url })]));
    expect([code, out]).toEqual([1, expect.stringContaining("access_token=*******")]);
    expect(out).not.toContain("hunter2");
  });
});

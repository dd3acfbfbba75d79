import { describe, expect, it } from "vitest";
import { fieldline } from "./fieldline.js";

interface Exchange {
  url?: string;
  sent?: string[];
  status?: number;
  received?: string[];
  more?: object;
}

const pairs = (lines: string[]) =>
  lines.map((line) => {
    const colon = line.indexOf(": ");
    return { name: line.slice(0, colon), value: line.slice(colon + 2) };
  });

function archive(exchanges: Exchange[], name = "a proxy") {
  const entries = exchanges.map(({ url = "https://shop.example/", sent = [], status = 200, received = [], more }) => ({
    request: { method: "GET", url, headers: pairs(sent) },
    response: { status, headers: pairs(received) },
    ...more,
  }));
  return JSON.stringify({ log: { creator: { name }, entries } });
}

/** The errors and warnings of `lint --json`. */
async function faults(input: string, ...args: string[]): Promise<{ code: string; host?: string; count: number }[]> {
  const { issues } = JSON.parse((await fieldline(["lint", "--json", ...args], input)).out);
  return issues.filter(({ severity }: { severity: string }) => severity !== "info");
}

const pseudo = [":method: GET", ":scheme: https", ":authority: shop.example", ":path: /"];

describe("what an exporter added, or a browser wrote", () => {
  it.each<[string, string, Exchange]>([
    [
      "a draft beside the headers sent",
      "chrome-har",
      { sent: ["Accept: */*", "Range: bytes=0-", ...pseudo, "range: bytes=0-"] },
    ],
    [
      "Referer, Pragma and DNT",
      "WebInspector",
      { sent: ["referer: https://a.example/?f=[1]", "pragma: no-cache", "dnt: 1"] },
    ],
    ["a browser's Cookie in a proxy", "Fiddler", { sent: ["User-Agent: Mozilla/5.0", "Cookie: a={1, 2}"] }],
    ["SPDY's pseudo-headers", "WebInspector", { sent: [...pseudo, ":version: HTTP/1.1"] }],
    [
      "a request line as a header, and the URL made of it",
      "WebPagetest",
      { url: "https://shop.example2", sent: ["GET /?a=1: 2 HTTP/1.1", "Host: shop.example"] },
    ],
    ["a cookie as a header", "WebPagetest", { received: ["b=2; expires=Mon, 01 Jun 2026 10: 00:00 GMT"] }],
    ["a status line as a header", "WebPagetest", { received: ["HTTP/1.1 503 Unavailable: busy"] }],
    ["a method without a name", "Splash", { more: { request: { method: "?", url: "https://a.test/", headers: [] } } }],
    ["a response without a list of headers", "WebInspector", { more: { response: { status: 405 } } }],
    ["grouped digits", "Internet Explorer Network Inspector", { received: ["Content-Length: 1,024"] }],
    ["joined cookies", "WebKit Web Inspector", { received: ["Set-Cookie: a=1; Path=/, b=2; Path=/"] }],
    ["a response whose headers were not kept", "Firefox", { status: 401 }],
    ["Chrome's own redirect", "WebInspector", { status: 307, received: ["Non-Authoritative-Reason: HSTS"] }],
  ])("is no fault: %s", async (_, exporter, exchange) => {
    expect(await faults(archive([exchange], exporter))).toEqual([]);
  });

  it.each<[string, string, Exchange, string]>([
    ["a script's header", "WebInspector", { sent: ["Content-Type: json"] }, "syntax"],
    ["another program's Referer", "Fiddler", { sent: ["Referer: https://a.example/a|b"] }, "invalid-uri"],
    ["another program's repeat", "Fiddler", { sent: ["Range: bytes=0-", "Range: bytes=1-"] }, "repeated-header"],
    [
      "Playwright's own request",
      "Playwright",
      { sent: ["Cookie: a=b c"], more: { _apiRequest: true } },
      "invalid-cookie",
    ],
    ["a server's repeat", "chrome-har", { received: ["Age: 1", "Age: 2"] }, "repeated-header"],
    ["a server's length", "Firefox", { received: ["Content-Length: 1,024"] }, "syntax"],
  ])("does not excuse %s", async (_, exporter, exchange, code) => {
    expect(await faults(archive([exchange], exporter))).toMatchObject([{ code }]);
  });
});

it("reads a list of values in an archive as a line each", async () => {
  const response = { status: 200, headers: [{ name: "age", value: ["1", "2"] }] };
  expect(await faults(archive([{ more: { response } }]))).toMatchObject([{ code: "repeated-header" }]);
});

describe("a response", () => {
  const sent = ["Origin: https://app.example", "Sec-Fetch-Mode: cors"];

  it.each([
    ["an archive", archive([{ sent, received: ["Age: 1"] }])],
    ["a transcript", `GET / HTTP/1.1\nHost: shop.example\n${sent.join("\n")}\n\nHTTP/1.1 200 OK\nAge: 1`],
  ])("in %s is checked with its request's headers", async (_, input) => {
    expect(await faults(input)).toMatchObject([{ code: "cors-origin-not-allowed" }]);
  });

  it.each([
    [pseudo.join("\n"), "set-cookie: a=1; Domain=other.example", "cookie-foreign-domain"],
    [":method: CONNECT\n:authority: shop.example:443", "content-length: 5", "forbidden-framing"],
  ])("gets only a warning for what its request's pseudo-headers tell: %#", async (request, line, code) => {
    expect(await faults(`${request}\n\n:status: 200\n${line}\nage: x`)).toMatchObject([
      { code, severity: "warning" },
      { code: "syntax", severity: "error" },
    ]);
  });

  it("is checked for its protections only with --security", async () => {
    const input = archive([{ received: ["Content-Type: text/html"] }]);
    expect(await faults(input)).toEqual([]);
    expect((await faults(input, "--security")).map(({ code }) => code)).toContain("missing-csp");
  });
});

describe("hosts", () => {
  const input = archive([
    { url: "https://cdn.example/", received: ["Cookie: a=1"] },
    { url: "https://www.shop.example:8443/a", received: ["ETag: a"] },
    { url: "https://ads.example/", received: ["ETag: b"] },
    { url: "https://www.shop.example/b", received: ["ETag: c"] },
  ]);

  it("each count their own findings", async () => {
    expect(await faults(input)).toMatchObject([
      { host: "cdn.example", count: 1 },
      { host: "www.shop.example", count: 2 },
      { host: "ads.example", count: 1 },
    ]);
  });

  it("head their findings, those with errors first", async () => {
    const { out } = await fieldline(["lint"], input);
    expect(out.match(/^==.*/gm)).toEqual(["== www.shop.example ==", "== ads.example ==", "== cdn.example =="]);
  });

  it.each([
    ["WWW.shop.example", ["www.shop.example"]],
    ["https://ads.example/x", ["ads.example"]],
    ["cdn.example:443,ads.example", ["cdn.example", "ads.example"]],
  ])("are picked by --host %s", async (name, hosts) => {
    expect((await faults(input, "--host", name)).map(({ host }) => host)).toEqual(hosts);
  });

  it("are picked in a transcript, where a response has the host of its request", async () => {
    const exchange = (host: string, line: string) =>
      `> GET / HTTP/1.1\n> Host: ${host}\n>\n< HTTP/1.1 200 OK\n< ${line}\n<\n`;
    const text = exchange("a.example", "Age: x") + exchange("b.example:81", "ETag: x");
    expect(await faults(text, "--host=b.example")).toMatchObject([{ code: "unquoted-etag" }]);
  });

  it.each([
    [input, "shop.example", "did you mean www.shop.example?"],
    [input, "ads.exmaple", "did you mean ads.example?"],
    [input, "other.test", "the input has cdn.example, www.shop.example, ads.example"],
    ["Age: 1", "other.test", "the input names no host"],
  ])("must be there to be picked: %#", async (text, name, hint) => {
    const err = `fieldline: --host ${name} matches no message; ${hint}\n`;
    expect(await fieldline(["lint", "--host", name], text)).toEqual({ code: 2, out: "", err });
  });
});

describe("the text", () => {
  it("has errors first, then warnings, then a line for each harmless kind", async () => {
    const text = "HTTP/2 200\nset-cookie: a=1;\nset-cookie: b=2;\ncookie: a=1\nage: x";
    const { out } = await fieldline(["lint"], text);
    expect(out.match(/^<stdin>:\d+: (?:error|warning)|^Harmless.*|\(\d times\)/gm)).toEqual([
      "<stdin>:5: error",
      "<stdin>:4: warning",
      "Harmless to recipients; --tolerant makes these warnings:",
      "<stdin>:2: error",
      "(2 times)",
    ]);
    expect(out).not.toContain("set-cookie: a=");
  });

  it("has the fix under its line, and at the end of a folded one", async () => {
    const { out } = await fieldline(["lint"], "HTTP/2 200\netag: v7\nexpires: 0");
    expect(out).toMatch(/\^\n {2}fix: \w.*quotes/);
    expect(out).toMatch(/\[invalid-expires, .*\] fix: \w/);
  });

  it.each([
    [3, 3],
    [40, 1],
  ])("gives the lifetimes of %d responses %d lines, and the JSON has them all", async (responses, lines) => {
    const input = archive(
      Array.from({ length: responses }, (_, index) => ({ received: [`Cache-Control: max-age=${index + 1}`] })),
    );
    expect((await fieldline(["lint"], input)).out.match(/\[cache-lifetime/g)).toHaveLength(lines);
    expect(JSON.parse((await fieldline(["lint", "--json"], input)).out).issues).toHaveLength(responses);
  });

  it("folds a harmless kind across hosts", async () => {
    const input = archive([..."abcde"].map((name) => ({ url: `https://${name}.test/`, received: ["Expires: 0"] })));
    expect((await fieldline(["lint"], input)).out.match(/.*invalid-expires.*/g)).toEqual([
      expect.stringContaining("(5 times, first in entry 1; on a.test, b.test, c.test and 2 more hosts)"),
    ]);
  });
});

describe("the exit code", () => {
  const harmless =
    "HTTP/2 200\nset-cookie: id=7; Domain=.shop.example; Expires=Thu, 01-Jan-1970 00:00:00 GMT;\nexpires: -1";
  const repeats = 'HTTP/2 200\ncache-control: no-store, no-store\nalt-svc: h3=":443"; v=1; v=2';

  it.each([
    [harmless, [], 1],
    [harmless, ["--tolerant"], 0],
    [`${harmless}\nage: x`, ["--tolerant"], 1],
    [repeats, [], 0],
    [repeats, ["--fail-on", "error"], 0],
    [repeats, ["--fail-on", "warning"], 1],
    [repeats, ["--fail-on=warning", "--ignore", "repeated-parameter"], 0],
    ['If-None-Match: "a"\nIf-Modified-Since: Sun, 06 Nov 1994 08:49:37 GMT', ["--fail-on", "warning"], 0],
  ])("of %j with %j is %d", async (text, args, code) => {
    expect(await fieldline(["lint", ...args], text)).toMatchObject({ code, err: "" });
  });

  it.each([
    [["--fail-on", "warn"], "--fail-on takes error or warning"],
    [["--fail-on"], "--fail-on needs error or warning"],
    [["--host", "--json"], "--host needs a host's name, such as example.com"],
    [["--tolerant=yes"], "--tolerant takes no value"],
  ])("is 2 for %j", async (args, message) => {
    expect(await fieldline(["lint", ...args], "Age: 1")).toEqual({ code: 2, out: "", err: `fieldline: ${message}\n` });
  });
});

it.each([
  ["unquoted-etags", "fieldline: --ignore unquoted-etags names no code and no header; did you mean unquoted-etag?\n"],
  ["cache-contorl", "fieldline: --ignore cache-contorl names no code and no header; did you mean Cache-Control?\n"],
  ["x-absent", "fieldline: --ignore x-absent names no code and no header\n"],
  ["X-Mine,Loose-Date,etag,missing-allow,", ""],
])("says what --ignore %s does not name, and passes all the same", async (words, err) => {
  expect(await fieldline(["lint", "--ignore", words], "x-mine: 1")).toMatchObject({ code: 0, err });
});

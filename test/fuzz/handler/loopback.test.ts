import { buffer } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { curlCommand } from "../../../src/fuzz/handler/curl.js";
import { fuzzHandler } from "../../../src/fuzz/index.js";
import * as fieldline from "../../../src/index.js";
import { serve } from "../../local-server.js";
import { commandIn, failureOf, paste } from "./reports.js";

const { Accept, AcceptEncoding, Authorization, Expect, Host, IfNoneMatch, Range } = fieldline;

/** A server that keeps each request, less its framing. `statusOf` gets the request's headers. */
async function recording(statusOf = (_headers) => 200) {
  const received = [];
  const origin = await serve(async (req, res) => {
    const { method, url, rawHeaders, headers } = req;
    const lines = rawHeaders
      .flatMap((name, at) => (at % 2 ? [] : [[name.toLowerCase(), rawHeaders[at + 1]]]))
      .filter(([name]) => !["host", "connection", "content-length"].includes(name));
    received.push({ method, url, lines, body: await buffer(req) });
    res.writeHead(statusOf(headers)).end();
  });
  return { origin, received };
}

describe("the curl command", () => {
  const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const headerBytes = everyByte.toString("latin1").replace(/[\0-\x08\n-\x1f\x7f]/g, "");
  const awkward = ["'", '"a\\"', "", "a;", ";", "@a", "$HOME `a` $(a) !! %s", "\xe9'\\101%s", `a${headerBytes}`];

  it.each([
    ["quotes, empty values, repeats and Latin-1", "GET", "/", awkward.map((value) => ["x-a", value]), undefined],
    [
      "headers that curl has its own of",
      "DELETE",
      "/",
      [
        ["accept", ""],
        ["user-agent", "a"],
      ],
      undefined,
    ],
    ["a URL that looks like a pattern", "HEAD", "/a'b?c[1-2]={d,e}&f", [], undefined],
    ["a body that looks like a file's name", "POST", "/", [["content-type", "a/b"]], Buffer.from("@a'b")],
    ["a body with an empty type", "POST", "/", [["content-type", ""]], Buffer.from("a")],
    ["a body of every byte", "PUT", "/", [], Buffer.concat([Buffer.from("-"), everyByte, Buffer.from("\n")])],
  ])("sends %s exactly", async (_, method, path, lines, body) => {
    const { origin, received } = await recording();
    await paste(curlCommand(lines, { url: new URL(origin + path), method, body }));
    expect(received).toEqual([{ method, url: path, lines, body: body ?? Buffer.alloc(0) }]);
  });

  it("sends every value of a repeated Host", async () => {
    const url = new URL(await serve((req, res) => res.end(req.headers.host)));
    const lines = ["a", "b"].map((host) => ["Host", host]);
    expect(await paste(curlCommand(lines, { url, method: "GET" }))).toMatch(/\na, b$/);
  });

  it("names a file for a long body", () => {
    const settings = { url: new URL("http://localhost/"), method: "POST", body: new Uint8Array(1e6) };
    expect(curlCommand([], settings)).toMatch(/ --data-binary @body # a file with your 1000000 bytes$/);
  });
});

describe("fuzzHandler through fetch", () => {
  it.each([
    [
      "Range, to which fetch adds a coding",
      [Range, AcceptEncoding],
      (sent) => sent.range && /,/.test(sent["accept-encoding"]),
      {},
    ],
    ["a condition", [IfNoneMatch], (sent) => sent["if-none-match"], {}],
    [
      "a byte beyond ASCII",
      [Accept],
      (sent) => /[\x80-\xff]/.test(sent.accept),
      { body: "a\n", fixedHeaders: { cookie: "a=b" } },
    ],
    ["a repeat, which fetch joins", [Authorization], (sent) => sent.authorization?.includes(", "), {}],
  ])("shows a command that sends what the server got: %s", async (_, headers, fails, options) => {
    const { origin, received } = await recording((sent) => (fails(sent) ? 500 : 200));
    const error = await failureOf((request) => fetch(request), { headers, url: origin, seed: 1, ...options });
    expect(await paste(commandIn(error))).toMatch(/^HTTP\/1.1 500/);
    const sorted = received.map((request) => ({ ...request, lines: request.lines.toSorted() }));
    expect(sorted.slice(0, -1)).toContainEqual(sorted.at(-1));
  });

  it("leaves out the headers that fetch refuses or rewrites, and warns of them", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const names = "Host, Content-Length, Connection, Expect, Keep-Alive, Upgrade, Transfer-Encoding, Sec-Fetch-Mode";
    const headers = [...names.split(", ").map(fieldline.headerByName), Range];
    const { origin, received } = await recording();
    await fuzzHandler((request) => fetch(request), { headers, url: origin, body: "a", numRuns: 10, seed: 1 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`not fuzzed: ${names}`)]]);
    expect(received).toHaveLength(11);
  });

  it("does not pass where it has only those", async () => {
    const { origin } = await recording();
    await expect(fuzzHandler(fetch, { headers: [Host], url: origin })).rejects.toThrow("not fuzzed: Host");
  });

  it("does not blame the app for a refusal, where a wrapper hides that it uses fetch", async () => {
    const { origin } = await recording();
    const wrapper = async (request) => new Response((await fetch(request)).body);
    const { message } = await failureOf(wrapper, { headers: [Expect], url: origin, seed: 1 });
    expect(message).toMatch(/^fetch refused to send the request: expect header/);
  });

  it("does not blame the app where no server answers", async () => {
    const cause = Object.assign(new Error("connect ECONNREFUSED"), { code: "ECONNREFUSED" });
    const { message } = await failureOf(() => Promise.reject(new TypeError("fetch failed", { cause })), {
      headers: [Range],
    });
    expect(message).toMatch(/^fetch could not reach the server: connect ECONNREFUSED/);
  });

  it("follows no redirect", async () => {
    const paths = new Set();
    const url = await serve((req, res) => {
      paths.add(req.url);
      res.writeHead(302, { location: "/elsewhere" }).end();
    });
    await fuzzHandler(fetch, { headers: [Range], url, numRuns: 2, seed: 1, predicate: ({ status }) => status === 302 });
    expect([...paths]).toEqual(["/"]);
  });

  it("reports a body that the server breaks off", async () => {
    const url = await serve((req, res) => {
      if (req.headers.range === undefined) res.end();
      else res.write("a", () => res.socket.end());
    });
    const { message } = await failureOf(fetch, { headers: [Range], url, seed: 1 });
    expect(message).toMatch(/^The body of the handler's 200 failed with TypeError: terminated/);
  });
});

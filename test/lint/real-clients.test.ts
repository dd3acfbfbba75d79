// What curl and Node's fetch really send and print, against servers on loopback.
import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { type AddressInfo, connect, createServer, type Server } from "node:net";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { checkRequest, checkResponse, parseHead } from "fieldline/lint";
import { describe, expect, it, onTestFinished } from "vitest";
import { report } from "../cli/fieldline.js";
import { serve } from "../local-server.js";

const curlVersion = spawnSync("curl", ["--version"], { encoding: "utf8" }).stdout ?? "";
const file = "examples/headers.txt";
const errorsIn = (issues: { severity: string }[]) => issues.filter(({ severity }) => severity === "error");

/** Standard output and standard error of curl, in one stream as a terminal has them. */
async function curl(...args: string[]) {
  const command = ["-c", 'curl -q --noproxy "*" "$@" 2>&1', "curl", ...args];
  return (await promisify(execFile)("sh", command, { encoding: "buffer" })).stdout;
}

/** Checks the bytes that a client sends, and the request that Node makes of them. */
async function expectNoError(send: (origin: string) => Promise<unknown>) {
  const chunks: Buffer[] = [];
  const seen: IncomingMessage[] = [];
  const origin = await serve((request, response) => {
    seen.push(request);
    request.resume().on("end", () => response.end());
  });
  const tap = createServer((client) => {
    client.on("data", (chunk) => chunks.push(chunk)).on("error", () => client.destroy());
    client.pipe(connect(Number(new URL(origin).port), "127.0.0.1")).pipe(client);
  });
  await send(await listen(tap));
  const head = parseHead(Buffer.concat(chunks));
  expect(head.headers.flat()).toEqual(seen[0]?.rawHeaders);
  expect([head, ...seen].flatMap((request) => errorsIn(checkRequest(request)))).toEqual([]);
}

async function listen(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function form() {
  const data = new FormData();
  data.append("file", new Blob(["é"]), "résumé.txt");
  return data;
}

describe("Node's fetch", () => {
  it.each<[string, RequestInit & { duplex?: "half" }]>([
    ["GET", {}],
    ["HEAD", { method: "HEAD" }],
    ["an empty POST", { method: "POST" }],
    ["text", { method: "POST", body: "é\r\n" }],
    ["bytes", { method: "PUT", body: new Uint8Array([0, 255]) }],
    ["a query", { method: "POST", body: new URLSearchParams({ a: "b c" }) }],
    ["a form", { method: "POST", body: form() }],
    ["a stream", { method: "POST", body: new Blob(["abc"]).stream(), duplex: "half" }],
    ["no-store", { cache: "no-store" }],
    ["a range with credentials", { headers: { range: "bytes=0-9", authorization: "Bearer a", cookie: "a=1" } }],
  ])("sends %s with no error", (_, init) => expectNoError((origin) => fetch(`${origin}/é b?a[]=1|2`, init)));

  it("receives a response whose body it decodes, with no issue", async () => {
    const response = await fetch(`${await serve(site)}/gzip`);
    expect(checkResponse(response)).toEqual([]);
    expect(await response.text()).toBe("hello");
  });
});

function site(request: IncomingMessage, response: ServerResponse) {
  const type = { "Content-Type": "text/plain" };
  request.resume().on("end", () => {
    if (request.url === "/moved") response.writeHead(302, { ...type, Location: "/", "Content-Length": 5 }).end("moved");
    else if (request.url === "/chunks") response.writeHead(200, type).end("> a quote\nHost: not a header");
    else if (request.url === "/bad") response.writeHead(405, { ETag: "unquoted" }).end();
    else if (request.url === "/gzip") {
      const body = gzipSync("hello");
      const coding = { "Content-Encoding": "gzip", Vary: "Accept-Encoding" };
      response.writeHead(200, { ...type, ...coding, "Content-Length": body.length }).end(body);
    } else response.writeHead(200, { ...type, "Content-Length": 6 }).end("héllo");
  });
}

describe.skipIf(!curlVersion)("curl", () => {
  it.each([
    [[]],
    [["-I"]],
    [["--http1.0"]],
    [["-d", "a=é"]],
    [["-X", "GET", "-d", "a=1"]],
    [["-F", `file=@${file}`]],
    [["-T", file]],
    [["-T", file, "-H", "Transfer-Encoding: chunked"]],
    [["-u", "user:pass", "-b", "a=1; b=2", "-e", "https://example.com/"]],
    [["--compressed", "--tr-encoding", "-r", "0-9,-5", "-z", "1 Jan 2020"]],
    [["-X", "OPTIONS", "--request-target", "*"]],
  ])("sends %j with no error", (args) => expectNoError((origin) => curl("-s", ...args, `${origin}/a?b=1`)));

  const expecting = ["-H", "Expect: 100-continue", "-d", "a=1"];

  it.each([
    [["-si"], ["/"], 1],
    [["-i"], ["/"], 1],
    [["-sI"], ["/"], 1],
    [["-sIL"], ["/moved"], 2],
    [["-IL"], ["/moved"], 2],
    [["-siL"], ["/moved"], 2],
    [["-si", "--compressed"], ["/gzip"], 1],
    [["-si"], ["/chunks", "/", "/moved"], 3],
    [["-si", ...expecting], ["/"], 2],
    [["-sv"], ["/chunks"], 2],
    [["-vL"], ["/moved"], 4],
    [["-vI"], ["/"], 2],
    [["-sv", "--trace-time"], ["/"], 2],
    [["-v", "-X", "POST", ...expecting], ["/"], 3],
  ])("prints for %j %j what lints as %i clean messages", async (args, paths, messages) => {
    const origin = await serve(site);
    const output = await curl(...args, ...paths.map((path) => origin + path));
    expect(await report(output)).toMatchObject({ code: 0, messages, issues: [] });
  });

  it.each(["-i", "-I", "-v"])("prints for %s what shows a server's faults", async (flag) => {
    const output = await curl(flag, `${await serve(site)}/bad`);
    expect(await report(output)).toMatchObject({ code: 1, issues: [{ code: "missing-allow" }, { header: "ETag" }] });
  });

  it.skipIf(!curlVersion.includes("HTTP2")).each([
    ["-si", 1],
    ["-sv", 2],
  ])("speaks HTTP/2, and prints it for %s, with no issue", async (flag, messages) => {
    const seen: unknown[] = [];
    const server = createHttp2Server((request, response) => {
      seen.push(checkRequest(request));
      response.writeHead(200, { "content-type": "text/plain" }).end("hello");
    });
    const output = await curl(flag, "--http2-prior-knowledge", await listen(server));
    expect(seen).toEqual([[]]);
    expect(await report(output)).toMatchObject({ code: 0, messages, issues: [] });
  });
});

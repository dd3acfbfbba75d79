import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { describe, expect, it } from "vitest";
import { fuzzHandler } from "../../../src/fuzz/index.js";
import * as fieldline from "../../../src/index.js";
import { typedHeaders as forExpress } from "../../../src/middleware/express.js";
import { typedHeaders as forHono } from "../../../src/middleware/hono.js";
import { respond, withTypedHeaders } from "../../../src/server/index.js";
import { serve } from "../../local-server.js";
import { commandIn, failureOf, paste } from "./reports.js";

const named = (names) => names.split(" ").map(fieldline.headerByName);
const file = Buffer.from("0123456789".repeat(10));

/** The statuses of a run that finds nothing. They show that it got further than a 404. */
async function statusesOf(handler, options) {
  const statuses = new Set();
  await fuzzHandler(handler, { seed: 1, timeout: 10_000, predicate: ({ status }) => statuses.add(status), ...options });
  return [...statuses].sort();
}

describe("fuzzHandler finds nothing in", () => {
  it.each([
    ["GET", "Range", [200, 206, 416]],
    ["GET", "Range If-Range If-Match If-None-Match If-Modified-Since", [200, 304, 412]],
    ["PUT", "If-Match If-None-Match If-Unmodified-Since", [200, 400, 412]],
  ])("respond, on %s with %s", async (method, names, statuses) => {
    const handler = (request) => respond(request, file, { etag: '"a"', lastModified: new Date("2020-01-01") });
    expect(await statusesOf(handler, { headers: named(names), method, numRuns: 50 })).toEqual(
      expect.arrayContaining(statuses),
    );
  });

  const headers = named("Accept Authorization Content-Type Cookie Forwarded If-Match Range");
  const declared = { optional: headers };

  it("the middleware for Hono", async () => {
    const app = new Hono().get("/", forHono(declared), (c) => c.json(c.var.typedHeaders));
    expect(await statusesOf(app.fetch, { headers, numRuns: 40 })).toEqual([200, 400]);
  });

  it("withTypedHeaders", async () => {
    const handler = withTypedHeaders(declared, (_request, values) => Response.json(values));
    expect(await statusesOf(handler, { headers, numRuns: 40 })).toEqual([200, 400]);
  });

  it("the middleware for Express, over loopback", async () => {
    const url = await serve(express().get("/", forExpress(declared), (req, res) => res.json(req.typedHeaders)));
    expect(await statusesOf(fetch, { headers, url, numRuns: 25 })).toEqual([200, 400]);
  });
});

describe("a naive range handler", () => {
  /** It refuses what is no range, and what starts past the end. It forgets that a range may end before it starts. */
  function naive(request) {
    const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get("range") ?? "") ?? [];
    if (first === undefined) return new Response(file);
    const [start, end] = [Number(first), Math.min(Number(last || file.length), file.length - 1)];
    if (start >= file.length) return new Response(null, { status: 416 });
    const part = new Uint8Array(end - start + 1);
    file.copy(part, 0, start);
    return new Response(part, { status: 206, headers: { "content-range": `bytes ${start}-${end}/${file.length}` } });
  }

  it("is right on plain ranges", async () => {
    const response = naive(new Request("http://localhost/", { headers: { range: "bytes=2-4" } }));
    expect([response.status, await response.text()]).toEqual([206, "234"]);
  });

  it("is caught, and the command fails on a real server too", async () => {
    const listener = getRequestListener(naive, {
      overrideGlobalObjects: false,
      errorHandler: () => new Response(null, { status: 500 }),
    });
    const error = await failureOf(naive, {
      headers: [fieldline.Range],
      url: await serve(listener),
      numRuns: 1000,
      seed: 1,
    });
    expect(error.message).toMatch(/^The handler threw RangeError/);
    expect(commandIn(error)).toMatch(/'Range: bytes=\d\d?-0'/);
    expect(await paste(commandIn(error))).toMatch(/^HTTP\/1.1 500/);
  });
});

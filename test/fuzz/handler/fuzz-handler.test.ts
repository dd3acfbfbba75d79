import { setImmediate } from "node:timers/promises";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Chars } from "../../../grammar/index.js";
import { fuzzHandler } from "../../../src/fuzz/index.js";
import { Accept, Authorization, Cookie, defineHeader, IfRange, Range } from "../../../src/index.js";
import { commandIn, failureOf } from "./reports.js";

afterEach(() => void vi.unstubAllGlobals());

const ok = () => new Response("ok");
const never = () => new Promise(() => {});
const streamed = (pull) => new Response(new ReadableStream({ pull }));

/** A handler that goes wrong where Range has a hyphen. */
const onHyphen = (fail) => (request) => (request.headers.get("range")?.includes("-") ? fail(request) : ok());

/** Every request of a run that passes. */
async function requestsOf(options) {
  const requests = [];
  const handler = (request) => {
    requests.push(request);
    return new Response(null);
  };
  await fuzzHandler(handler, { headers: [Range], numRuns: 20, seed: 1, ...options });
  return requests;
}

describe("the requests of fuzzHandler", () => {
  it("have valid and broken values, alone, together and repeated", async () => {
    const requests = await requestsOf({ headers: [Range, IfRange], numRuns: 150 });
    const ranges = requests.flatMap(({ headers }) => headers.get("range") ?? []);
    const names = requests.map(({ headers }) => [...headers.keys()].join());
    expect(requests).toHaveLength(151);
    expect(new Set(names)).toEqual(new Set(["host", "host,range", "host,if-range", "host,if-range,range"]));
    expect(new Set(ranges.map((text) => Range.safeParse(text, { strict: true }).ok))).toEqual(new Set([true, false]));
    expect(ranges.some((text) => /^(.{5,}), \1$/.test(text))).toBe(true);
  });

  it("follow from the seed", async () => {
    const rangesOf = async (seed) => (await requestsOf({ seed })).map(({ headers }) => headers.get("range"));
    expect(await rangesOf(5)).toEqual(await rangesOf(5));
    expect(await rangesOf(5)).not.toEqual(await rangesOf(6));
  });

  it.each([
    [{}, "GET http://localhost/"],
    [{ url: "/a?b", method: "patch" }, "PATCH http://localhost/a?b"],
    [{ url: new URL("https://a.example/b"), body: "" }, "POST https://a.example/b"],
  ])("go where %j says", async (options, expected) => {
    const [, { method, url }] = await requestsOf({ ...options, numRuns: 1 });
    expect(`${method} ${url}`).toBe(expected);
  });

  it.each([
    ["text", "é", {}, "é", "text/plain;charset=UTF-8"],
    ["JSON", "{}", { "Content-Type": "application/json" }, "{}", "application/json"],
    ["bytes", Buffer.from("ab"), {}, "ab", null],
    ["a Blob", new Blob(["ab"], { type: "a/b" }), {}, "ab", "a/b"],
    ["a form", new URLSearchParams({ a: "b" }), {}, "a=b", "application/x-www-form-urlencoded;charset=UTF-8"],
  ])("each have the whole body, given as %s", async (_, body, fixedHeaders, text, type) => {
    for (const request of await requestsOf({ body, fixedHeaders, numRuns: 2 })) {
      expect(request.headers.get("content-type")).toBe(type);
      expect(request.headers.get("content-length")).toBe(`${Buffer.byteLength(text)}`);
      expect(await request.text()).toBe(text);
    }
  });

  it("keep a fixed header unless it is fuzzed, and a fixed cookie even then", async () => {
    const fixedHeaders = { authorization: "Bearer fixed", cookie: "id=fixed", "x-key": "fixed" };
    const requests = await requestsOf({ headers: [Authorization, Cookie], fixedHeaders });
    const valuesOf = (name) => [...new Set(requests.map(({ headers }) => headers.get(name)))];
    expect(valuesOf("x-key")).toEqual(["fixed"]);
    expect(valuesOf("authorization").filter((text) => text.includes("fixed"))).toEqual(["Bearer fixed"]);
    expect(valuesOf("authorization").length).toBeGreaterThan(5);
    expect(valuesOf("cookie").filter((text) => !text.startsWith("id=fixed"))).toEqual([]);
    expect(valuesOf("cookie").length).toBeGreaterThan(5);
  });

  it("can be made for a user's header that has no broken values", async () => {
    const Note = defineHeader({ name: "X-Note", rule: Chars(/[\s\S]/, 0), format: (text) => text });
    const requests = await requestsOf({ headers: [Note] });
    expect(new Set(requests.map(({ headers }) => headers.get("x-note"))).size).toBeGreaterThan(5);
  });
});

describe("a failure", () => {
  const bug = new RangeError("too far");
  const throwBug = () => {
    throw bug;
  };

  it.each([
    ["a throw", throwBug, "The handler threw RangeError: too far", bug],
    ["a rejection with no error", () => Promise.reject("no"), "The handler threw no", "no"],
    ["a 5xx", () => new Response("", { status: 503 }), "The handler answered 503"],
    ["no Response", () => undefined, "The handler did not return a Response"],
    ["a network error", () => Response.error(), "The handler did not return a Response"],
    [
      "a body that errors",
      () => streamed(throwBug),
      "The body of the handler's 200 failed with RangeError: too far",
      bug,
    ],
  ])("is reported for %s, with the smallest request", async (_, fail, summary, cause = undefined) => {
    const error = await failureOf(onHyphen(fail), { headers: [Accept, Range], seed: 1 });
    expect(error.message.split("\n")[0]).toBe(summary);
    expect(commandIn(error)).toBe("curl -i 'http://localhost/' -H 'Range: -' -H 'Accept:' -H 'User-Agent:'");
    expect(error.cause).toBe(cause);
  });

  it("is no 4xx", async () => {
    const refusing = onHyphen(() => new Response("", { status: 499 }));
    await expect(fuzzHandler(refusing, { headers: [Range], numRuns: 20, seed: 1 })).resolves.toBeUndefined();
  });

  it.each([
    ["returns false", async (response) => (await response.text()) === "ok", "returned false"],
    ["throws", (_, request) => (request.headers.get("range")?.includes("-") ? throwBug() : undefined), "threw Range"],
  ])("is reported where the predicate %s", async (_, predicate, summary) => {
    const handler = onHyphen(() => new Response("wrong"));
    const error = await failureOf(handler, { headers: [Range], predicate, seed: 1 });
    expect(error.message).toContain(`The handler answered 200, and the predicate ${summary}`);
    expect(commandIn(error)).toContain("-H 'Range: -' ");
  });

  it("keeps each line that it needs", async () => {
    const handler = ({ headers }) => (headers.has("range") && headers.has("if-range") ? throwBug() : ok());
    const command = commandIn(await failureOf(handler, { headers: [Accept, Range, IfRange], seed: 1 }));
    expect(
      command
        .match(/'[\w-]+[:;].*?'/g)
        .slice(1)
        .sort(),
    ).toEqual(["'Accept:'", "'If-Range;'", "'Range;'", "'User-Agent:'"]);
  });

  it("does not shrink into another failure", async () => {
    const handler = ({ headers }) => {
      const range = headers.get("range") ?? "absent";
      return range.length === 1 ? throwBug() : new Response(null, { status: /=.*-/.test(range) ? 500 : 200 });
    };
    const error = await failureOf(handler, { headers: [Range], seed: 1 });
    expect(error.message).toContain("answered 500");
    expect(commandIn(error)).toContain("'Range: =-'");
  });

  it("comes again with the seed that it shows", async () => {
    const { message } = await failureOf(onHyphen(throwBug), { headers: [Accept, Range] });
    const seed = Number(/seed: (\d+)/.exec(message)[1]);
    expect((await failureOf(onHyphen(throwBug), { headers: [Accept, Range], seed })).message).toBe(message);
  });

  it("says so where it needs no fuzzed header", async () => {
    expect((await failureOf(throwBug, { headers: [Range] })).message).toContain("This request has no fuzzed header.");
  });

  it("is not shrunk where it has broken the handler for good", async () => {
    let isBroken = false;
    const handler = ({ headers }) => {
      if (headers.get("range")?.includes("-")) isBroken = true;
      return isBroken ? throwBug() : ok();
    };
    const error = await failureOf(handler, { headers: [Range], seed: 1 });
    expect(error.message).toContain("fails without fuzzed headers too");
    expect(commandIn(error)).toMatch(/Range: .*-.*-H 'Accept:'/);
  });
});

describe("an answer that is late", () => {
  afterEach(() => void vi.useRealTimers());

  /** Runs on a clock that moves only while all is waiting, or a handler moves it. */
  async function onFakeClock(handler) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const start = performance.now();
    const run = failureOf(handler, { headers: [Accept, Range], seed: 1 });
    while (!(await Promise.race([run, setImmediate()]))) vi.advanceTimersToNextTimer();
    return { error: await run, milliseconds: performance.now() - start };
  }

  const endless = "The body of the handler's 200 did not end within 1000 ms";

  it.each([
    ["never comes", never, "The handler did not answer within 1000 ms"],
    ["has a body that stalls", () => streamed(never), endless],
    [
      "has a body that is always ready, and never ends",
      () => streamed((controller) => controller.enqueue(new Uint8Array(1), vi.advanceTimersByTime(10))),
      endless,
    ],
  ])("is shrunk within a test's usual five seconds where it %s", async (_, fail, summary) => {
    const { error, milliseconds } = await onFakeClock(onHyphen(fail));
    expect(error.message.split("\n")[0]).toBe(summary);
    expect(commandIn(error)).toContain("/' -H 'Range: -' -H 'Accept:'");
    expect(milliseconds).toBeLessThan(4000);
  });

  it("is not shrunk to a request that is only slow", async () => {
    const handler = ({ headers }) => {
      const range = headers.get("range") ?? "";
      if (/=.*-/.test(range)) return never();
      return range.includes("-") ? new Promise((resolve) => setTimeout(resolve, 30, ok())) : ok();
    };
    expect(commandIn((await onFakeClock(handler)).error)).toMatch(/'Range: [^']*=[^']*-/);
  });

  it("is forgiven on the very first request", async () => {
    const handler = vi.fn(onHyphen(never)).mockImplementationOnce(never);
    expect(commandIn((await onFakeClock(handler)).error)).toContain("'Range: -'");
  });

  it("counts where the handler kept the thread busy", async () => {
    const busy = () => {
      for (const end = performance.now() + 10; performance.now() < end; );
      return ok();
    };
    expect((await failureOf(busy, { headers: [Range], timeout: 5 })).message).toContain("did not answer within 5 ms");
  });

  it("has its request aborted and its body cancelled", async () => {
    const [abort, cancel] = [vi.fn(), vi.fn()];
    const handler = ({ signal }) => {
      signal.addEventListener("abort", abort);
      return new Response(new ReadableStream({ pull: never, cancel }));
    };
    await failureOf(handler, { headers: [Range], timeout: 20, predicate: () => true });
    await vi.waitFor(() => expect([abort, cancel].map(({ mock }) => mock.calls.length)).toEqual([2, 2]));
  });
});

describe("bad options", () => {
  it.each([
    [{ headers: undefined }, "must list the headers"],
    [{ headers: [] }, "must list the headers"],
    [{ headers: { authorization: "a" } }, "must list the headers"],
    [{ headers: ["Range"] }, "not names"],
    [{ runs: 5 }, 'no option "runs"'],
    [{ url: "files" }, "url must be"],
    [{ url: "localhost:3000/a" }, "url must be"],
    [{ url: "//a.example/" }, "url must be"],
    [{ url: "http://" }, "url must be"],
    [{ url: "http://a:b@a.example/" }, "without credentials"],
    [{ method: "TRACE" }, "method must be"],
    [{ method: "A B" }, "method must be"],
    [{ method: "get", body: "a" }, "a GET request cannot have a body"],
    [{ body: { a: 1 } }, "JSON.stringify"],
    [{ body: new ReadableStream() }, "body must be"],
    [{ fixedHeaders: { authorization: undefined } }, "fixedHeaders must be"],
    [{ fixedHeaders: { authorization: "a\nb" } }, "fixedHeaders must be"],
    [{ fixedHeaders: [["a b", "c"]] }, "fixedHeaders must be"],
    [{ fixedHeaders: null }, "fixedHeaders must be"],
    [{ predicate: true }, "predicate must be"],
    [{ timeout: 0 }, "timeout must be"],
    [{ timeout: Number.POSITIVE_INFINITY }, "timeout must be"],
    [{ numRuns: 0 }, "numRuns must be"],
    [{ numRuns: "5" }, "numRuns must be"],
    [{ seed: Number.NaN }, "seed must be"],
  ])("such as %o are refused before any request", async (options, message) => {
    const handler = vi.fn(ok);
    const error = await failureOf(handler, { headers: [Range], ...options });
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(message);
    expect(handler).not.toHaveBeenCalled();
  });

  it("include an app in place of its function", async () => {
    await expect(fuzzHandler({ fetch: ok }, { headers: [Range] })).rejects.toThrow("such as app.fetch");
  });

  it("include fetch without a whole URL", async () => {
    vi.stubGlobal("fetch", vi.fn(ok));
    await expect(fuzzHandler(fetch, { headers: [Range], url: "/a" })).rejects.toThrow("your server's whole URL");
    expect(fetch).not.toHaveBeenCalled();
  });
});

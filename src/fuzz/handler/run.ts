import * as fc from "fast-check";
import { curlCommand } from "./curl.js";
import { exchange, type Target } from "./exchange.js";
import { fuzzedLines, withFixed } from "./lines.js";
import { type FetchHandler, type FuzzHandlerOptions, settingsOf } from "./options.js";
import { type Find, smallest } from "./smallest.js";
import { asFetchSends, fetchableHeaders } from "./through-fetch.js";

function errorFor({ lines, failure }: Find, target: Target, notes: readonly string[]): Error {
  const given = withFixed(lines, target);
  const command = curlCommand(target.usesFetch ? asFetchSends(given, target.url) : given, target);
  const message = [failure.summary, `  ${command}`, notes.join(" ")].join("\n\n");
  return new Error(message, "cause" in failure ? { cause: failure.cause } : {});
}

/** The first fuzzed request that fails, and how many were sent. */
async function search(target: Target, seed: number): Promise<(Find & { count: number }) | undefined> {
  const headers = target.usesFetch ? fetchableHeaders(target.headers) : target.headers;
  let find: Find | undefined;
  const passes = fc.asyncProperty(fuzzedLines(headers), async (lines) => {
    const { failure } = await exchange(lines, target);
    find = failure && { lines, failure };
    return !failure;
  });
  const run = await fc.check(passes, { seed, numRuns: target.numRuns, endOnFailure: true });
  // The user's own settings for fast-check, such as a time limit, can fail a run too.
  if (run.failed && !find) throw new Error(fc.defaultReportMessage(run), { cause: run.errorInstance });
  return find && { ...find, count: run.numRuns };
}

/**
 * Sends valid and broken values of some headers to a Fetch handler: alone, together and repeated. It rejects where the
 * handler throws, answers 5xx, does not finish in time, or fails your predicate. The error shows the smallest such
 * request as a curl command, and the seed that replays it. Nothing is called but the handler and the predicate.
 * @example await fuzzHandler(app.fetch, { headers: [Range, IfRange], url: "/film.mp4" })
 * @example await fuzzHandler(fetch, { headers: [Accept], url: `http://127.0.0.1:${port}/users` })
 */
export async function fuzzHandler(handler: FetchHandler, options: FuzzHandlerOptions): Promise<void> {
  const settings = await settingsOf(handler, options);
  const { seed = Math.floor(Math.random() * 2 ** 31) } = settings;
  const replay = `To send the same requests again, set { seed: ${seed} }.`;

  // A request with nothing fuzzed shows whether the handler works at all, and whether it goes through `fetch`.
  const untried = { ...settings, handler, usesFetch: handler === globalThis.fetch };
  const cold = await exchange([], untried);
  // An app may load its code or open its connections on the first request.
  const first = cold.failure?.kind === "late" ? await exchange([], untried) : cold;
  const target = { ...untried, usesFetch: untried.usesFetch || first.wasFetched };
  if (first.failure) {
    throw errorFor({ lines: [], failure: first.failure }, target, ["This request has no fuzzed header.", replay]);
  }

  const find = await search(target, seed);
  if (!find) return;
  const found = `Fuzzed request ${find.count} was the first to fail.`;

  // Where a server has crashed or run out of something, every smaller request fails too, and says nothing.
  const after = await exchange([], target);
  if (after.failure) {
    const note = "Since then the handler fails without fuzzed headers too, so an earlier request may be the cause.";
    throw errorFor(find, target, [found, note, replay]);
  }
  throw errorFor(await smallest(find, target, after.milliseconds), target, [found, replay]);
}

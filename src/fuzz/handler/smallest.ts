// From a request that fails to the smallest that fails in the same way.
import { trimBlanks } from "../../../grammar/values/blanks.js";
import { simpler } from "../shrink.js";
import { exchange, type Failure, type Target } from "./exchange.js";
import type { Line } from "./options.js";

/** Fuzzed lines, and how they made the handler fail. */
export interface Find {
  readonly lines: readonly Line[];
  readonly failure: Failure;
}

/** The text with one block removed, the longest blocks first. It has few results, and most of the gain. */
function* withoutBlocks(text: string): Generator<string> {
  for (let size = text.length; size > 0; size >>= 1)
    for (let at = 0; at < text.length; at += size) yield text.slice(0, at) + text.slice(at + size);
}

/** Requests that are a step smaller, the cheapest gains first. */
function* smaller(lines: readonly Line[]): Generator<readonly Line[]> {
  for (const at of lines.keys()) yield lines.filter((_, index) => index !== at);
  for (const steps of [withoutBlocks, simpler]) {
    for (const [at, [name, value]] of lines.entries())
      for (const text of steps(value))
        yield lines.map((line, index) => (index === at ? [name, trimBlanks(text)] : line));
  }
}

/** Takes steps down for as long as one fails like the find, and there is time. */
async function shrink(find: Find, target: Target, limit: number, deadline: number): Promise<Find> {
  const tried = new Set([JSON.stringify(find.lines)]);

  async function stepFrom(current: Find): Promise<Find | undefined> {
    for (const lines of smaller(current.lines)) {
      if (performance.now() > deadline) break;
      const key = JSON.stringify(lines);
      if (tried.has(key)) continue;
      tried.add(key);
      const { failure } = await exchange(lines, target, limit);
      if (failure?.kind === find.failure.kind) return { lines, failure };
    }
    return undefined;
  }

  let best = find;
  for (let next = await stepFrom(best); next; next = await stepFrom(best)) best = next;
  return best;
}

/**
 * The smallest request that fails like the find. `usual` is the milliseconds that a good answer takes. With a quick
 * handler the search ends within two seconds, so that a test runner's own limit does not hide the report.
 */
export async function smallest(find: Find, target: Target, usual: number): Promise<Find> {
  const deadline = performance.now() + Math.min(Math.max(1500, 300 * usual), 20_000);
  if (find.failure.kind !== "late") return shrink(find, target, target.timeout, deadline);

  // To wait out the whole limit at each step would take minutes, so only the result is given that long.
  for (let limit = Math.max(20, 4 * usual); performance.now() < deadline; limit *= 4) {
    if (limit >= target.timeout) return shrink(find, target, target.timeout, deadline);
    const { lines } = await shrink(find, target, limit, deadline);
    if (lines === find.lines) break;
    const { failure } = await exchange(lines, target);
    if (failure?.kind === "late") return { lines, failure };
  }
  return find;
}

// Looks for an input on which a header's work is not linear.
import fc from "fast-check";
import type { Header } from "../../../src/index.js";
import { growthOf } from "./growth.js";
import { importInstrumented } from "./instrument.js";
import { type Pump, pumpsOf, textOf } from "./pumps.js";

/** The package, in a copy whose steps are counted. */
export const counted = importInstrumented<typeof import("./counted.js")>(new URL("counted.ts", import.meta.url));

const strict = { strict: true };
/** How many copies the shortest text has, round by round. With 17 the texts pass the bounds that rules have. */
const firstCounts = [2, 4, 17];

const ends = ["good", "cut", "spoilt"] as const;

type Trial = [name: string, ends: readonly Pump["end"][], operation: (text: string) => unknown];

/** The last two run the interpreter, which takes most of the time. So they take the ends in turn, pump by pump. */
function trialsOf(header: Header, round: number, turn: number): Trial[] {
  const end = ends[turn % ends.length];
  return [
    ["safeParse", ends, (text) => header.safeParse(text)],
    ["strict safeParse", ends, (text) => header.safeParse(text, strict)],
    ["safeGet", ["good"], (text) => header.safeGet({ [header.name]: text })],
    // Compiled code alone answers for a valid text. The stray space has the interpreter read that too.
    ["check", [end], (text) => header.check(` ${text}`)],
    ["the error of strict safeParse", round > 0 ? [end] : [], (text) => header.safeParse(text, strict).error],
  ];
}

function faultInTrials(trials: Trial[], pump: Pump, firstCount: number): string | undefined {
  for (const [name, ends, operation] of trials) {
    for (const end of ends) {
      const { fault } = growthOf(operation, { ...pump, end }, firstCount);
      if (fault) return `${name} takes ${fault} like ${JSON.stringify(textOf({ ...pump, end }, 4))}`;
    }
  }
  return undefined;
}

/** Every pump is tried on `safeParse`. One that drives a loop or function that none before it did gets every trial. */
function faultInRound(header: Header, samples: string[], round: number): string | undefined {
  const firstCount = firstCounts[round % firstCounts.length];
  const [drivenByAlike, drivenByNumbered] = [new Set<number>(), new Set<number>()];
  const parse = (text: string) => header.safeParse(text);
  let turn = round;
  for (const pump of pumpsOf(samples, round)) {
    const { fault, drivenPlaces } = growthOf(parse, pump, firstCount);
    const driven = pump.insertions[0].numbered ? drivenByNumbered : drivenByAlike;
    if (!fault && drivenPlaces.every((place) => driven.has(place))) continue;
    for (const place of drivenPlaces) driven.add(place);
    const found = faultInTrials(trialsOf(header, round, turn++), pump, firstCount);
    if (found) return found;
  }
  return undefined;
}

/** The shortest come first, since they make the cheapest pumps. */
function samplesOf(texts: fc.Arbitrary<string>, count: number, round: number): string[] {
  return fc.sample(texts, { seed: 9110 + round, numRuns: count }).sort((a, b) => a.length - b.length);
}

/** What is not linear in a header from `counted`, and on which input. Each round draws new samples. */
export function findNonlinearWork(header: Header, rounds: number): string | undefined {
  const [valid, broken] = [counted.validText(header), counted.brokenText(header, { unsendable: true })];
  for (let round = 0; round < rounds; round++) {
    const samples = [...samplesOf(valid, 4, round), ...samplesOf(broken, 2, round)];
    const fault = faultInRound(header, samples, round);
    if (fault) return fault;
  }
  return undefined;
}

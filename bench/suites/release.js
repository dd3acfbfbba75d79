// `parse` in the default mode beside the released build, on real traffic. A ratio above 1 is faster than the release.
// ONLY=Link,Date picks headers. It needs no peers: after a build, `node bench/run.js release` runs it.
import * as present from "../../dist/index.js";
import { geometricMean, printTable, race } from "../measure.js";
import { importReleased } from "../released.js";
import { benchmarked, draw, isInTraffic } from "../traffic.js";

const released = await importReleased("index");

/** There are many other headers, so each gets a shorter race. */
const briefly = { rounds: 61, warmUpMs: 150 };

function compare(name) {
  const [now, before] = [present, released].map((build) => build.headerByName(name));
  if (!before || !isInTraffic(name)) throw new Error(`"${name}" is not both a released header and in the traffic`);
  // Values that either refuses are left out for both, since a throw is slow.
  const texts = draw(name).filter((text) => now.safeParse(text).ok && before.safeParse(text).ok);
  if (texts.length === 0) {
    console.log(`${name} is left out: the traffic has no value that both builds read.\n`);
    return [];
  }
  const contestants = { present: [now.parse, texts], released: [before.parse, texts] };
  const times = race(contestants, benchmarked.includes(before.name) ? {} : briefly);
  return [{ name, ...times, ratio: times.released / times.present }];
}

function print(results) {
  printTable(
    results.map((result) => ({
      Header: result.name,
      "Present, ns": result.present.toFixed(0),
      "Released, ns": result.released.toFixed(0),
      Ratio: result.ratio.toFixed(2),
    })),
  );
}

function printMean(results) {
  const mean = geometricMean(results.map(({ ratio }) => ratio));
  console.log(`\nGeometric mean of the ratios of ${results.length} headers: ${mean.toFixed(2)}`);
}

const chosen = (process.env.ONLY?.split(",") ?? benchmarked).flatMap(compare);
print(chosen);
printMean(chosen);

if (!process.env.ONLY) {
  console.log("\nOf the other headers in the traffic, the ten with the lowest ratios:\n");
  const others = released.allHeaders
    .map(({ name }) => name)
    .filter((name) => isInTraffic(name) && !benchmarked.includes(name))
    .flatMap(compare);
  print(others.toSorted((a, b) => a.ratio - b.ratio).slice(0, 10));
  printMean([...chosen, ...others]);
}

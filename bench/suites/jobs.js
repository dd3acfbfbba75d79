// Whole jobs, from a request to an answer or from a value to a header's text, beside the package that does each today.
// ONLY=cookie,range picks jobs by a part of their name, and CHART=1 redraws the chart in docs/.
import { writeFileSync } from "node:fs";
import { chartOf } from "../chart.js";
import { jobs } from "../jobs.js";
import { geometricMean, printTable, race } from "../measure.js";

const parts = process.env.ONLY?.toLowerCase().split(",") ?? [""];
const results = jobs
  .filter(({ name }) => parts.some((part) => name.toLowerCase().includes(part)))
  .map(({ name, peer, ...contestants }) => {
    const { ours, theirs } = race(contestants);
    return { name, peer, ours, theirs, ratio: theirs / ours };
  });

printTable(
  results.map(({ name, peer, ours, theirs, ratio }) => ({
    Job: name,
    "fieldline, ns": ours.toFixed(0),
    Peer: peer,
    "Peer, ns": theirs.toFixed(0),
    Ratio: ratio.toFixed(2),
  })),
);
console.log(`\nGeometric mean of the ratios: ${geometricMean(results.map(({ ratio }) => ratio)).toFixed(2)}`);
if (process.env.CHART) {
  writeFileSync(
    new URL("../../docs/speed.svg", import.meta.url),
    chartOf("Whole jobs on real traffic: times as fast as the usual package", results),
  );
}

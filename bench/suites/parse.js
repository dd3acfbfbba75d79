// `parse` in the default mode beside the peers, on real traffic. ONLY=Link,Date picks headers.
import { headerByName } from "../../dist/index.js";
import { fastest, geometricMean, printTable, race } from "../measure.js";
import { readers, survives } from "../peers.js";
import { benchmarked, draw } from "../traffic.js";

function scan(text) {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (sum + text.charCodeAt(i)) | 0;
  return sum;
}

const names = process.env.ONLY?.split(",") ?? benchmarked;
const results = names.map((name) => {
  const runs = { fieldline: headerByName(name).parse, scan, ...readers[name] };
  const inputs = draw(name).filter((text) => Object.values(runs).every((run) => survives(run, text)));
  const {
    fieldline,
    scan: floor,
    ...peers
  } = race(Object.fromEntries(Object.entries(runs).map(([key, run]) => [key, [run, inputs]])));
  const [peer, time] = fastest(peers);
  return { name, fieldline, floor, peer, time, ratio: time / fieldline };
});

printTable(
  results.map(({ name, fieldline, floor, peer, time, ratio }) => ({
    Header: name,
    "fieldline, ns": fieldline.toFixed(0),
    "Fastest peer": peer,
    "Peer, ns": time.toFixed(0),
    "Bare scan, ns": floor.toFixed(0),
    Ratio: ratio.toFixed(2),
  })),
);
const mean = geometricMean(results.map(({ ratio }) => ratio));
console.log(`\nGeometric mean of the ratios: ${mean.toFixed(2)}`);

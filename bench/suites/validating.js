// What `validating` adds to a good request, beside the released build.
import * as present from "../../dist/lint.js";
import { printTable } from "../measure.js";
import { raceAsync } from "../measure-async.js";
import { importReleased } from "../released.js";
import { drawLines } from "../requests.js";

const released = await importReleased("lint");
const response = new Response();
const next = async () => response;

/** Requests with these headers, of which both builds find no fault in any. */
function requestsWith(isWanted) {
  const linesOf = (lines) =>
    [...lines, ["Cache-Control", "no-cache"], ["Sec-CH-UA-Mobile", "?0"]].filter(([name]) => isWanted(name));
  return drawLines(500)
    .map((lines) => new Request("https://shop.example/items", { headers: linesOf(lines) }))
    .filter((request) => [present, released].every((build) => build.checkRequest(request).length === 0));
}

const sets = [
  requestsWith((name) => ["Accept", "Authorization", "User-Agent"].includes(name)),
  requestsWith((name) => name !== "Host"),
];

const rows = [];
for (const requests of sets) {
  let count = 0;
  const sending = (handler) => () => handler(requests[count++ % requests.length], next);
  const times = await raceAsync(
    {
      bare: sending((request, send) => send(request)),
      released: sending(released.validating()),
      present: sending(present.validating()),
      reporting: sending(present.validating({ report() {} })),
    },
    { rounds: 201, calls: 100 },
  );
  const [before, now, reporting] = [times.released, times.present, times.reporting].map((time) => time - times.bare);
  rows.push({
    Headers: [...requests[0].headers].length,
    "0.1.0, ns": before.toFixed(0),
    "Present, ns": now.toFixed(0),
    Share: (now / before).toFixed(2),
    "With `report`, ns": reporting.toFixed(0),
  });
}
printTable(rows);

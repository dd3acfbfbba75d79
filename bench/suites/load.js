// A hello-world under load on loopback, with and without `typedHeaders` on three headers. Each server has a process of
// its own, and the two take turns.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import autocannon from "autocannon";
import { median, printTable } from "../measure.js";
import { drawLines } from "../requests.js";

const script = fileURLToPath(new URL("../load-server.js", import.meta.url));
const requests = drawLines(50).map((lines) => ({
  headers: Object.fromEntries(lines.filter(([name]) => name !== "Host")),
}));

async function start(framework, mode) {
  const child = spawn(process.execPath, [script, framework, mode], { stdio: ["ignore", "pipe", "inherit"] });
  const [port] = await once(child.stdout, "data");
  return { child, url: `http://127.0.0.1:${Number(port)}/`, rates: [] };
}

async function rateOf({ url }) {
  const result = await autocannon({ url, requests, connections: 10, pipelining: 10, duration: 1 });
  if (result.non2xx > 0 || result.errors > 0) throw new Error("Some requests failed");
  return result.requests.total / result.duration;
}

const rows = [];
for (const framework of ["express", "fastify"]) {
  const servers = [await start(framework, "without"), await start(framework, "with")];
  try {
    for (const server of servers) await rateOf(server);
    for (let round = 0; round < 15; round++) for (const server of servers) server.rates.push(await rateOf(server));
  } finally {
    for (const { child } of servers) child.kill();
  }
  const [bare, guarded] = servers.map(({ rates }) => rates);
  rows.push({
    Framework: framework,
    "Without, requests/s": median(bare).toFixed(0),
    "With, requests/s": median(guarded).toFixed(0),
    "Ratio, by round": median(guarded.map((rate, round) => rate / bare[round])).toFixed(2),
  });
}
printTable(rows);

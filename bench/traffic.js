import { existsSync, readFileSync } from "node:fs";
import { sample } from "./sample.js";

const capture = new URL("../../shared/data/traffic/headers.jsonl", import.meta.url);

/** Whether the real traffic is at hand. A plain clone has only the sample. */
export const hasTraffic = existsSync(capture);

const sampleLines = Object.entries(sample).flatMap(([header, values]) =>
  values.map((value) => ({ header, value, count: 1 })),
);

/** The traffic has one value of Range, and none of X-Forwarded-For. */
const isRare = ({ header }) => header === "range" || header === "x-forwarded-for";

function readCapture() {
  const captured = readFileSync(capture, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return [...captured.filter((line) => !isRare(line)), ...sampleLines.filter(isRare)];
}

const lines = hasTraffic ? readCapture() : sampleLines;

/** The headers that are timed one by one, and that have peers in peers.js. */
export const benchmarked = [
  "Content-Type",
  "Accept",
  "Accept-Encoding",
  "Accept-Language",
  "Cache-Control",
  "Link",
  "Authorization",
  "Cookie",
  "Set-Cookie",
  "Content-Disposition",
  "Priority",
  "Date",
];

const linesOf = (name) => lines.filter(({ header, value }) => value && header === name.toLowerCase());

export const isInTraffic = (name) => linesOf(name).length > 0;

/** Values of a header, each drawn as often as its count says, in a seeded order. */
export function draw(name, size = 2000) {
  const pool = linesOf(name).flatMap(({ value, count }) => new Array(count).fill(value));
  let state = 9110;
  return Array.from({ length: size }, () => {
    state = (state * 48271) % 2147483647;
    // A string of its own, as from a socket: JSON.parse interns short ones, which makes comparing them free.
    return Buffer.from(pool[state % pool.length]).toString();
  });
}

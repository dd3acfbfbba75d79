import { expect, it } from "vitest";
import { nearest } from "../../../src/lint/mistakes/nearest.js";

const known = "s-maxage max-age last Secure Cache-Control Content-Type X-Real-IP sha-256 CDN-Loop *".split(" ");

it.each([
  ["maxage", "max-age"],
  ["S_MAX_AGE", "s-maxage"],
  ["max-aeg", "max-age"],
  ["max-ag", "max-age"],
  ["lsat", "last"],
  ["secur", "Secure"],
  ["securre", "Secure"],
  ["sekure", "Secure"],
  ["cahe-contorl", "Cache-Control"],
  ["sha-265", "sha-256"],
])("takes %s for %s", (word, meant) => {
  expect(nearest(word, known)).toBe(meant);
});

it.each([
  ["list", "a short word with another letter"],
  ["secured-by", "too far"],
  ["Content-Time", "two letters replaced"],
  ["X-Cache-Control", "an added part"],
  ["XSecure", "an added X"],
  ["X-Real-ID", "another abbreviation"],
  ["v-maxage", "another abbreviation"],
  ["CN-Loop", "another prefix"],
  ["sha-224", "another number"],
  ["--", "no letters"],
  ["", "empty"],
])("takes %j for no known word: %s", (word) => {
  expect(nearest(word, known)).toBeUndefined();
});

// The build rewrites how rules are made (lazy-rules.ts), and the tests run on the source. So each rule of the built
// package must print as its source does, and read the same values from texts that the built fuzzer draws.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { isRule } from "../grammar/engine/validate.js";
import * as grammar from "../grammar/index.js";
import { allHeaders, type Header } from "../src/index.js";
import { importBuilt } from "./built-package.js";
import { report } from "./verdict.js";

const built = await importBuilt<typeof import("fieldline")>(".");
const builtGrammar = await importBuilt<typeof import("fieldline/grammar")>(".", "/grammar");
const builtFuzz = await importBuilt<typeof import("fieldline/fuzz")>(".", "/fuzz");

function printsAlike(source: grammar.Rule, twin: unknown): boolean {
  return isRule(twin) && builtGrammar.toAbnf(twin) === grammar.toAbnf(source);
}

/** Records of the two builds have different prototypes, so values are compared as JSON. */
function readingOf(header: Header, text: string): unknown {
  return [JSON.stringify(header.safeParse(text)), header.check(text)];
}

function faultsOf(header: Header): string[] {
  const twin = built.headerByName(header.name);
  if (!twin || !printsAlike(header.rule, twin.rule)) return [`${header.name} has another rule in the package`];
  return fc
    .sample(fc.oneof(builtFuzz.validText(twin), builtFuzz.brokenText(twin)), { seed: 9110, numRuns: 20 })
    .filter((text) => !isDeepStrictEqual(readingOf(twin, text), readingOf(header, text)))
    .map((text) => `${header.name} reads ${JSON.stringify(text)} otherwise in the package`);
}

const rules = Object.entries(grammar).flatMap(([name, value]) => (isRule(value) ? [{ name, rule: value }] : []));
report({
  checked: `the rules of ${allHeaders.length} built headers, and ${rules.length} of fieldline/grammar`,
  faults: [
    ...allHeaders.flatMap(faultsOf),
    ...rules
      .filter(({ name, rule }) => !printsAlike(rule, Reflect.get(builtGrammar, name)))
      .map(({ name }) => `${name} is another rule in the package`),
  ],
});

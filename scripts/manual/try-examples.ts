import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { errorsOf, inUserProject, lineOf, messageOf, programOf } from "../user-project.js";
import { withAssertions } from "./assertions.js";
import type { Example } from "./examples.js";

/** Writes an example as a program, and gives Node's arguments to run it. One that imports vitest is run as a test file. */
function commandFor(code: string, path: string): string[] {
  if (!/^import .* from "vitest";$/m.test(code)) {
    writeFileSync(`${path}.js`, withAssertions(code));
    return [`${path}.js`];
  }
  // Only at a program's exit does it show that a result was never reached.
  if (code.includes("// =>")) throw new Error(`A test states its results with expect, and not "// =>", in:\n${code}`);
  const test = path.replace(/\.ts$/, ".test.ts");
  writeFileSync(test, code);
  // The default limit on a test's time is too short for a busy machine.
  return [resolve("node_modules/vitest/vitest.mjs"), "run", "--testTimeout=100000", "--root", dirname(test), test];
}

function faultsOfRunning({ page, line, code }: Example, path: string): string[] {
  const command = commandFor(code, path);
  const { status, error, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", timeout: 120_000 });
  return status === 0 ? [] : [`${page}:${line}: the example fails: ${error?.message ?? ""}\n${stderr}`];
}

/** Compiles and runs examples against the build in dist/, and gives the faults of each. */
export function tryExamples(examples: readonly Example[]): Promise<Map<Example, string[]>> {
  return inUserProject({ fieldline: "." }, (project) => {
    const files = examples.map((example, index) => ({ example, path: join(project, `example-${index}.ts`) }));
    for (const { example, path } of files) writeFileSync(path, example.code);
    const program = programOf(files.map(({ path }) => path));

    return new Map(
      files.map(({ example, path }) => {
        const { page, line, runs } = example;
        const errors = errorsOf(program, path).map((each) => `${page}:${line + 1 + lineOf(each)}: ${messageOf(each)}`);
        return [example, [...errors, ...(runs ? faultsOfRunning(example, path) : [])]];
      }),
    );
  });
}

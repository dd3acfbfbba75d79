import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { manifestOf } from "../built-package.js";
import type { Verdict } from "../verdict.js";

/** Each released command and flag, with an input, the exit code, and a part of the output. */
const uses: [args: string[], input: string, status: number, output: RegExp][] = [
  [["--help"], "", 0, /fieldline lint/],
  [["--version"], "", 0, /\d+\.\d+\.\d+/],
  [["parse"], 'ETag: W/"v7"', 0, /tag: 'v7', weak: true/],
  [["parse", "-", "--show-secrets"], "Cookie: id=secret", 0, /secret/],
  [["explain", "Age"], "", 0, /DIGIT/],
  [["explain", "Cookie", "id=secret", "--show-secrets"], "", 0, /secret/],
  [["lint"], "Age: soon", 1, /error: Age/],
  [["lint", "--json"], "Age: soon", 1, /"errors": ?1/],
  [["lint", "--ignore", "Age"], "Age: soon", 0, /0 errors/],
  [["lint", "--ignore", "no-such-code"], "Age: 1", 0, /0 errors/],
  [["lint"], "Pragma: no-cache", 0, /1 warning/],
  [["lint"], "Expires: 0", 1, /1 error/],
  [["lint", "no-such-file"], "", 2, /no-such-file/],
];

function faultsOf(folder: string): string[] {
  const bin = manifestOf(folder).bin?.fieldline;
  if (!bin) return ['package.json has no bin "fieldline"'];
  return uses.flatMap(([args, input, status, output]) => {
    const run = spawnSync(resolve(folder, bin), args, { input, encoding: "utf8", env: { PATH: process.env.PATH } });
    const printed = run.error?.message ?? run.stdout + run.stderr;
    if (run.status === status && output.test(printed)) return [];
    return [
      `fieldline ${args.join(" ")} must exit with ${status} and print ${output}. It gave ${run.status}:\n${printed}`,
    ];
  });
}

/** The command is there, and takes its released arguments. */
export function checkCommand(release: string): Verdict {
  const [mistake] = faultsOf(release);
  if (mistake) throw new Error(`The release itself does not do this: ${mistake}`);
  return { checked: `${uses.length} uses of the command`, faults: faultsOf(".") };
}

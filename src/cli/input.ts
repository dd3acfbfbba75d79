// From the names on the command line to the heads in them.

import { createReadStream } from "node:fs";
import { type InputHead, readInput } from "../lint/reading/input.js";
import { maskUrls } from "../lint/report/mask.js";
import type { Context, Terminal } from "./terminal.js";

const mebibyte = 1024 * 1024;
const maxMebibytes = 256;

/** The most that one input may hold. */
export const sizeLimit = `${maxMebibytes} MiB`;

/** An input that could not be used, and why. */
export interface Unusable {
  readonly file: string;
  readonly message: string;
}

const fileErrors = new Map([
  ["ENOENT", "no such file"],
  ["EISDIR", "this is a directory"],
  ["EACCES", "no permission to read it"],
]);

async function readBytes(file: string, { stdin }: Terminal): Promise<Uint8Array> {
  if (/^https?:\/\//i.test(file)) throw new Error("expected a file; for a URL, pipe in the output of curl -si");
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file === "-" ? stdin : createReadStream(file, { highWaterMark: mebibyte })) {
    size += chunk.length;
    if (size > maxMebibytes * mebibyte) throw new Error(`larger than the limit of ${sizeLimit}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return `${error}`;
  return fileErrors.get("code" in error ? `${error.code}` : "") ?? error.message;
}

/** Gives `use` the heads of each input in turn. One that cannot be used is complained of, and the others still run. */
export async function forEachInput(
  files: readonly string[],
  { terminal, complain }: Context,
  use: (heads: Iterable<InputHead>, file: string) => void,
): Promise<Unusable[]> {
  if (files.length === 0 && terminal.stdin.isTTY)
    throw new Error("name a file, or pipe in a message; see fieldline --help");
  const unusable: Unusable[] = [];
  for (const name of files.length > 0 ? files : ["-"]) {
    const file = name === "-" ? "<stdin>" : maskUrls(name);
    try {
      use(readInput(await readBytes(name, terminal)), file);
    } catch (error) {
      unusable.push({ file, message: reasonOf(error) });
      complain(`${file}: ${reasonOf(error)}`);
    }
  }
  return unusable;
}

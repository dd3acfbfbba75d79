// From the names on the command line to the heads in them.

import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { encodingOf, readByteText } from "../lint/reading/bytes.js";
import { readArchive } from "../lint/reading/har.js";
import type { WrittenHead } from "../lint/reading/head.js";
import { readHeads } from "../lint/reading/transcript.js";
import { decoded } from "../lint/report/excerpt.js";
import { maskUrls } from "../lint/report/mask.js";
import type { Context, Terminal } from "./terminal.js";

const mebibyte = 1024 * 1024;
const maxMebibytes = 256;

/** The most that one input may hold. */
export const sizeLimit = `${maxMebibytes} MiB`;

/** A head of a text, or with the number of its `entry` one of an archive. */
export type InputHead = WrittenHead & { readonly entry?: number };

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

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The runtime's message may quote the text, secrets and all.
    const position = /at position \d+/.exec(`${error}`)?.[0];
    throw new Error(`expected a HAR archive, but the JSON is broken ${position ?? "or cut short"}`);
  }
}

function headsIn(bytes: Uint8Array): Iterable<InputHead> {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (isGzip) throw new Error("this is compressed; unpack it with gunzip first");
  const decoder = new TextDecoder(encodingOf(bytes));
  const isJson = /^\s*\{\s*["}]/.test(decoder.decode(bytes.subarray(0, 4096)));
  if (!isJson) return readHeads(bytes);
  const hasStrayBytes = decoder.encoding === "utf-8" && !isUtf8(bytes);
  const text = hasStrayBytes ? decoded(readByteText(bytes)) : decoder.decode(bytes);
  // With standard error in the same file, the body that `curl -v` fetched may come first.
  return /^[<>] (?:HTTP\/|[A-Z]+ \S+ HTTP\/)/m.test(text) ? readHeads(bytes) : readArchive(parseJson(text));
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return `${error}`;
  if (error instanceof SyntaxError) return `this JSON is no HAR archive: ${error.message}`;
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
      use(atLeastOne(headsIn(await readBytes(name, terminal))), file);
    } catch (error) {
      unusable.push({ file, message: reasonOf(error) });
      complain(`${file}: ${reasonOf(error)}`);
    }
  }
  return unusable;
}

function* atLeastOne(heads: Iterable<InputHead>): Iterable<InputHead> {
  let isEmpty = true;
  for (const head of heads) {
    isEmpty = false;
    yield head;
  }
  if (isEmpty)
    throw new Error(
      'found no HTTP message; expected "Name: value" lines, the output of curl -i or -v, or a HAR archive',
    );
}

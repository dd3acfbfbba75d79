// An input that is JSON as a whole. An archive may be large, so it is left to the runtime's parser.
import { decoded } from "../report/excerpt.js";
import { encodingOf, readByteText } from "./bytes.js";
import { type ArchivedHead, readArchive } from "./har.js";

/** What a text that begins as a JSON object holds, or where it is broken. */
export interface Json {
  readonly isArchive: boolean;
  readonly value?: unknown;
  readonly brokenAt?: string;
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    // Exporters leave bytes in that are no UTF-8.
    return decoded(readByteText(bytes));
  }
}

/** The JSON of an input, if it begins as an object. */
export function jsonIn(input: string | Uint8Array): Json | undefined {
  const start = typeof input === "string" ? input : new TextDecoder(encodingOf(input)).decode(input.subarray(0, 4096));
  if (!/^\s*\{\s*["}]/.test(start)) return undefined;
  const text = (typeof input === "string" ? input : decode(input)).replace(/^\uFEFF+/, "");
  // With standard error in the same file, the body that `curl -v` fetched may come first.
  if (/^[<>] (?:HTTP\/|[A-Z]+ \S+ HTTP\/)/m.test(text)) return undefined;
  try {
    const value: object = JSON.parse(text);
    return { isArchive: "log" in value, value };
  } catch (error) {
    // The runtime's message may quote the text, secrets and all.
    const brokenAt = /at position \d+/.exec(`${error}`)?.[0] ?? "or cut short";
    return { isArchive: /^\s*\{\s*"log"/.test(text), brokenAt };
  }
}

/** Why JSON that gave no head cannot be used. */
export function faultOf({ brokenAt }: Json): string {
  return brokenAt
    ? `expected a HAR archive or an object of headers, but the JSON is broken ${brokenAt}`
    : "this JSON is no object of headers, and no HAR archive: expected a list at log.entries";
}

/** The heads of an archive. One that is broken throws a `SyntaxError`. */
export function* archiveIn(json: Json): Iterable<ArchivedHead> {
  if (json.brokenAt) throw new SyntaxError(faultOf(json));
  try {
    yield* readArchive(json.value);
  } catch (error) {
    throw error instanceof SyntaxError ? new SyntaxError(`this JSON is no HAR archive: ${error.message}`) : error;
  }
}

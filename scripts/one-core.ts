import { readFileSync } from "node:fs";

/**
 * The sources, with each entry point made to import the main one. esbuild makes a chunk for each set of entry points
 * that shares a file, and Node takes about a millisecond to load one. This way all of `fieldline` is in one chunk, and
 * not in a dozen. The imports bind no name, so bare-imports.ts removes them again.
 */
export function withOneCore(
  sources: ReadonlyMap<string, string>,
  main: string,
  entries: readonly string[],
): Map<string, string> {
  const importing = (path: string): [string, string] => [
    path,
    `${sources.get(path) ?? readFileSync(path, "utf8")}\nimport ${JSON.stringify(main)};\n`,
  ];
  return new Map([...sources, ...entries.filter((path) => path !== main).map(importing)]);
}

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readInput } from "../../../src/lint/reading/input.js";
import { maskLines } from "../../../src/lint/report/mask.js";
import { fieldline } from "../../cli/fieldline.js";
import { samples } from "./samples.js";

// Also where a row of a trace cuts it, or has it in hexadecimal.
const secret = /hunter|unter2|68 75 6e/;

/** All that any output can show of an input. */
function shown(input: string): string {
  try {
    return [...readInput(input)]
      .flatMap(({ lines, kind }) => maskLines(lines, kind !== undefined && !lines[0]?.field))
      .join("\n");
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}

/** What happens to a text on its way through a selection, a chat or an editor, at one of its lines. */
const damages: Record<string, (lines: string[], at: number) => string[]> = {
  "lose the lines before": (lines, at) => lines.slice(at),
  "lose the lines after": (lines, at) => lines.slice(0, at + 1),
  "lose the line": (lines, at) => lines.toSpliced(at, 1),
  "join with the next": (lines, at) => lines.toSpliced(at, 2, lines.slice(at, at + 2).join(" ")),
  "break in the middle": (lines, at) => lines.with(at, (lines[at] ?? "").replace(/(?<=^.{24})/, "\n")),
  "lose a quote": (lines, at) => lines.with(at, (lines[at] ?? "").replace(/["'](?=[^"']*$)/, "")),
  indent: (lines, at) => lines.with(at, `  ${lines[at]}`),
  "put a head before": (lines, at) => ["HTTP/1.1 200 OK", "Age: 1", ...lines.slice(at)],
  "put a mark before each": (lines, at) => lines.map((line) => ["> ", "app | ", "12: ", "log: "][at % 4] + line),
};

describe.each(Object.entries(samples))("the secrets in %s", (_, [input]) => {
  it("are in no output", async () => {
    for (const args of [["lint"], ["lint", "--json"], ["parse"]]) {
      const { out, err } = await fieldline(args, input);
      expect(out + err).not.toMatch(secret);
    }
  });

  it("stay hidden whatever one damage it takes", () => {
    const lines = input.split("\n");
    const leaks = Object.entries(damages).flatMap(([name, damage]) =>
      lines.flatMap((_, at) => {
        const leak = shown(damage(lines, at).join("\n"))
          .split("\n")
          .find((line) => secret.test(line));
        return leak ? `${name} at ${at + 1}: ${leak}` : [];
      }),
    );
    expect(leaks).toEqual([]);
  });
});

it("hides the secrets of any two forms that were pasted into each other", () => {
  const part = fc.tuple(fc.constantFrom(...Object.values(samples)), fc.nat(12), fc.nat(12));
  const property = fc.property(fc.array(part, { minLength: 2, maxLength: 2 }), (parts) => {
    const lines = parts.flatMap(([[input], from, count]) => [...input.split("\n").slice(from, from + count), ""]);
    expect(shown(lines.join("\n"))).not.toMatch(secret);
  });
  fc.assert(property, { seed: 16, numRuns: 200 });
});

it.each([
  ["Age: 1\nX-Cache: HIT\nb3: 0", "Age: 1\nX-Cache: HIT\nb3: 0"],
  ["Age: 1\nContent Type: text/html", "Age: 1\nContent Type: text/html"],
  ["Age: 1\nContent-Type text/html\nX-Shop: 7", "Age: 1\nContent-Type *********\nX-*******"],
  ["HTTP/1.1 200 OK {pin=12}\nETag: a        {pin=12}", "HTTP/1.1 200 OK {*******\nETag: a        ********"],
  ["anna:pw\npin: 12", "*******\n*******"],
  ["Vary: a,\n b\n c", "Vary: a, b *"],
])("shows of %j only what was understood", (input, expected) => {
  expect(shown(input)).toBe(expected);
});

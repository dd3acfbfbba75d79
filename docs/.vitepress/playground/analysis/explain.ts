// One header line: its typed value, and its parse tree.
import { interpret, type Span } from "../../../../grammar/engine/interpret.js";
import { toAbnf } from "../../../../grammar/engine/print.js";
import { headerByName } from "../../../../src/headers/registry.js";
import { excerpt, excerptParts } from "../../../../src/lint/report/excerpt.js";
import type { ShownLine } from "../../../../src/lint/report/lines.js";
import { factsOf } from "../../../../src/lint/report/phrases.js";
import type { Explanation, Switches, TreeNode, ValueRow } from "../shapes.js";
import type { Layout } from "./layout.js";
import { tokensOf } from "./tokens.js";

const maxNodes = 500;

/** The name as it is shown. It may be masked, where the line was misread. */
function nameOf({ line: { field }, shown }: ShownLine): string {
  const name = shown.slice(0, field?.name.length);
  return headerByName(name)?.name ?? excerpt(name).text;
}

/** What `fieldline parse` prints for a header line. Where the stars leave nothing to read, the value is the masked text. */
export function valueRowOf(read: ShownLine): Omit<ValueRow, "from" | "to" | "group"> {
  const { line, shown, fault } = read;
  const text = shown.slice(line.field?.valueAt);
  const asText = { name: nameOf(read), tokens: [{ kind: "plain", text: excerpt(text).text }] } as const;
  if (fault) return { ...asText, fault: { severity: fault.isWarning ? "warning" : "error", message: fault.message } };
  const header = headerByName(line.field?.name ?? "");
  if (!header) return { ...asText, note: shown[0] === ":" ? "pseudo-header" : "not a known header" };
  const { ok, value } = header.safeParse(text);
  return ok ? { ...asText, tokens: tokensOf(value) } : { ...asText, note: "masked" };
}

function* flattened(spans: readonly Span[], level: number): Iterable<Span & { level: number }> {
  for (const span of spans) {
    yield { ...span, level };
    yield* flattened(span.children, level + 1);
  }
}

/** The tree of a header line. It is that of the real value, and shows the masked one. */
export function explain(read: ShownLine, { rangesOf }: Layout, { strict }: Switches): Explanation {
  const { line, shown, fault } = read;
  const name = nameOf(read);
  const header = headerByName(line.field?.name ?? "");
  if (!header) return { name, nodes: [], note: "There is no grammar for a header of this name, so it has no tree." };
  const about = { name, facts: factsOf(header), abnf: toAbnf(header.rule) };
  if (fault) {
    const note = `The ${strict ? "strict" : "default"} mode cannot read this: ${fault.message}.`;
    return { ...about, nodes: [], note, excerpt: excerptParts(shown, fault.offset) };
  }
  const valueAt = line.field?.valueAt ?? 0;
  const value = line.text.slice(valueAt);
  const { spans } = interpret(header.rule, value, strict ? "strict" : "default");
  const [only] = spans;
  const hasRoot = spans.length === 1 && only?.name.toLowerCase() === header.name.toLowerCase();
  const all = [
    ...flattened(hasRoot ? spans : [{ name: header.name, start: 0, end: value.length, children: spans }], 1),
  ];
  const nodes = all.slice(0, maxNodes).map(({ name: rule, level, start, end }): TreeNode => {
    const [from, to] = [valueAt + start, valueAt + end];
    return { name: rule, level, text: excerpt(shown.slice(from, to)).text, ranges: rangesOf(line, from, to) };
  });
  return {
    ...about,
    nodes,
    ...(all.length > maxNodes && { note: `These are the first ${maxNodes} of ${all.length} nodes.` }),
  };
}

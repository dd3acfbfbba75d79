// The _headers file of Netlify and Cloudflare Pages: a path, and under it the headers of its responses.
import { type Row, toHead } from "../draft.js";
import type { WrittenHead } from "../head.js";
import { looksLikeName } from "../names.js";
import type { Source } from "../source.js";
import { type Span, trimmed } from "../spans.js";
import { templateVariable, withVariables } from "../variables.js";
import type { Form } from "./form.js";

const path = /(?:\/|\*|https?:\/\/)\S*/;
const pathLine = new RegExp(`^${path.source}$`);

/** Cloudflare puts what `*` or `:name` matched in the path in place of `:splat` or `:name` in a value. */
function variablesOf({ text }: Span): RegExp {
  const names = [...(text.match(/:[a-z]\w*/gi) ?? []), ...(text.includes("*") ? [":splat"] : [])];
  return new RegExp([templateVariable.source, ...names.slice(0, 32).map((name) => `${name}\\b`)].join("|"));
}

function* read(source: Source): Iterable<WrittenHead> {
  const rules: { title: Span; rows: Row[] }[] = [];
  for (const line of source.lines()) {
    const row = trimmed(line);
    // A line with "!" takes a header away.
    if (/^(?:$|[#!]|```)/.test(row.text)) continue;
    if (pathLine.test(row.text)) rules.push({ title: row, rows: [] });
    else rules.at(-1)?.rows.push([row]);
  }
  for (const rule of rules.filter(({ rows }) => rows.length > 0))
    yield withVariables(toHead(source, { kind: "response", ...rule }), variablesOf(rule.title));
}

/** A path, and a header after it. Under a whole URL the header must be indented, as it is not in a pasted response. */
export const headersFile: Form = {
  sign: new RegExp(
    `^[ \\t]*(${path.source})[ \\t\\r]*\\n(?:[ \\t]*(?:#.*)?\\r?\\n){0,50}([ \\t]*)(?:! *([\\w-]+)|([\\w-]+):)`,
    "gm",
  ),
  confirms: ([, pattern = "", indent, removed, name]) =>
    looksLikeName(removed ?? name ?? "") && (indent !== "" || pattern.startsWith("/")),
  read,
};

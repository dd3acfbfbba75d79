import { departuresOf } from "../../grammar/engine/walk.js";
import { ownEntry } from "../../grammar/values/records.js";
import { allHeaders } from "../headers/registry.js";
import { codes } from "../lint/codes/index.js";
import type { CodeTable } from "../lint/codes/table.js";
import { grammarCodes } from "../lint/fixes/by-code.js";
import type { Paint } from "./terminal.js";

const mostNamed = 8;

function toleratedIn(code: string): string | undefined {
  const names = allHeaders
    .filter(({ rule }) => departuresOf(rule).some((departure) => departure.code === code))
    .map(({ name }) => name);
  if (names.length === 0) return undefined;
  const more = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : "";
  return `The default mode can read past it in ${names.slice(0, mostNamed).join(", ")}${more}.`;
}

function paragraphs(heading: string, meaning: string, fix: string | undefined, note?: string): string {
  const lines = [`Meaning: ${meaning}`, fix && `Fix: ${fix}`, note].filter(Boolean);
  return `${heading}\n\n${lines.join("\n")}`;
}

/** What a code of lint means, and how to mend it. A code that both a check and a grammar give has two parts. */
export function describeCode(code: string, paint: Paint): string {
  const name = paint("name", code);
  const parts: string[] = [];
  const ofCheck = ownEntry<CodeTable[string]>(codes, code);
  if (ofCheck) {
    const [severity, reference, message, fix] = ofCheck;
    parts.push(paragraphs(`${name} (${paint(severity, severity)}; ${reference})`, message, fix));
  }
  const ofGrammar = ownEntry(grammarCodes, code);
  if (ofGrammar) parts.push(paragraphs(`${name} (from a header's own grammar)`, ...ofGrammar, toleratedIn(code)));
  return parts.join("\n\n");
}

// Typed values, as people read them.
import { inspect } from "node:util";
import type { Header } from "../headers/header.js";
import { escaped, visible } from "../lint/report/excerpt.js";
import { plain } from "../lint/report/plain.js";

/** The typed value of a text that may be masked. Where the stars leave nothing to read, it is that text. */
export function showValue(header: Header, text: string): string {
  const { ok, value } = header.safeParse(text);
  if (!ok) return visible(text);
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  return inspect(plain(value), { ...whole, breakLength: 100 })
    .split("\n")
    .map(escaped)
    .join("\n");
}

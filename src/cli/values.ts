// Typed values, as people read them.
import { inspect } from "node:util";
import type { Header } from "../headers/header.js";
import { decoded, escaped, visible } from "../lint/report/excerpt.js";

/** A copy in ordinary objects, with its texts decoded. */
function plain(value: unknown): unknown {
  if (typeof value === "string") return decoded(value);
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, plain(each)]));
  if (typeof value !== "object" || value === null || value instanceof Date || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [decoded(key), plain(each)]));
}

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

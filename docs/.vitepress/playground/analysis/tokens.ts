// A typed value, written as JavaScript.
import { escaped } from "../../../../src/lint/report/excerpt.js";
import { plain } from "../../../../src/lint/report/plain.js";
import type { Token } from "../shapes.js";

const lineWidth = 56;
const maxMembers = 100;
const maxTokens = 400;
const maxTextLength = 1000;

const token = (kind: Token["kind"], text: string): Token => ({ kind, text });

function quoted(text: string): string {
  const rest = text.length > maxTextLength ? `... ${text.length - maxTextLength} more characters` : "";
  return `"${escaped(text.slice(0, maxTextLength).replace(/["\\]/g, "\\$&"))}"${rest}`;
}

/** Members between brackets, in one line where they fit. */
function enclosed(open: string, members: readonly Token[][], close: string, indent: string): Token[] {
  const listed = members.slice(0, maxMembers);
  if (members.length > maxMembers) listed.push([token("plain", `... ${members.length - maxMembers} more`)]);
  const width = listed.flat().reduce((sum, { text }) => sum + text.length + 1, indent.length);
  const padding = close === "}" && members.length > 0 ? " " : "";
  const [first, between, last] =
    width > lineWidth ? [`\n${indent}  `, `,\n${indent}  `, `\n${indent}`] : [padding, ", ", padding];
  const inner = listed.flatMap((member, index) => (index === 0 ? member : [token("plain", between), ...member]));
  return [token("plain", open + first), ...inner, token("plain", last + close)];
}

function write(value: unknown, indent: string): Token[] {
  const inner = (each: unknown): Token[] => write(each, `${indent}  `);
  if (typeof value === "string") return [token("string", quoted(value))];
  if (typeof value !== "object" || value === null) return [token("literal", `${value}`)];
  if (value instanceof Date) return [token("plain", "Date "), token("literal", value.toJSON() ?? "out of range")];
  if (value instanceof Uint8Array) {
    const hex = Array.from(value.subarray(0, maxMembers), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
    return [
      token("plain", `Uint8Array(${value.length}) `),
      token("literal", value.length > maxMembers ? `${hex} ...` : hex),
    ];
  }
  if (Array.isArray(value)) return enclosed("[", value.map(inner), "]", indent);
  if (value instanceof Map) {
    const pairs = [...value].map(([key, each]) => [...inner(key), token("plain", " => "), ...inner(each)]);
    return enclosed("Map {", pairs, "}", indent);
  }
  const members = Object.entries(value).map(([key, each]) => [
    token("key", /^[a-z_]\w{0,99}$/i.test(key) ? key : quoted(key)),
    token("plain", ": "),
    ...inner(each),
  ]);
  return enclosed("{", members, "}", indent);
}

/** A header's value in coloured pieces. A very long one is cut, and says so. */
export function tokensOf(value: unknown): Token[] {
  const tokens = write(plain(value), "");
  return tokens.length > maxTokens ? [...tokens.slice(0, maxTokens), token("plain", " ... and more")] : tokens;
}

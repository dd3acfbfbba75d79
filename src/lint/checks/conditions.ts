// Ranges and conditions that a server will ignore (RFC 9110 §13, §14.2).
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, type Message } from "../message.js";

export const conditions = ["if-match", "if-none-match", "if-modified-since", "if-unmodified-since", "if-range"];

const overriddenBy = Object.entries({ "if-modified-since": "if-none-match", "if-unmodified-since": "if-match" });

function ignoredWith(method: string): readonly string[] {
  if (["CONNECT", "OPTIONS", "TRACE"].includes(method)) return conditions;
  if (method === "GET") return [];
  // QUERY is conditional as GET is (RFC 10008 §2.6).
  return method === "HEAD" ? ["if-range"] : method === "QUERY" ? [] : ["if-modified-since", "if-range"];
}

/** Range has its method, and If-Range its Range. */
export function* checkRange(message: Message): Iterable<MessageIssue> {
  const { method = "GET" } = message;
  const [range, ifRange] = [fieldOf(message, "range"), fieldOf(message, "if-range")];
  if (range && method !== "GET" && method !== "QUERY") yield issue("void-range", range);
  if (ifRange && !range) yield issue("if-range-without-range", ifRange);
}

/** Each condition counts with this method, and beside the others. */
export function* checkConditions(message: Message): Iterable<MessageIssue> {
  for (const key of ignoredWith(message.method ?? "GET")) {
    const field = fieldOf(message, key);
    if (field) yield issue("void-condition", field);
  }
  for (const [date, tags] of overriddenBy) {
    const field = fieldOf(message, date);
    if (field && fieldOf(message, tags)) yield issue("overridden-condition", field);
  }
}

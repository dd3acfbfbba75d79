import type { Issue } from "../../headers/header.js";
import type { CodeTable } from "./table.js";

/** Where a part of an input could not be checked. */
export const inputCodes = {
  "unread-text": ["warning", "RFC 9112 §2.1", "this may be headers, but was not understood and is not checked"],
  "cut-short": ["warning", "RFC 9112 §2.1", "the tool cut the headers short here, so the rest is not checked"],
} as const satisfies CodeTable;

/** An issue about a whole line of the input. */
export function inputIssue(code: keyof typeof inputCodes, line: number): Issue & { readonly line: number } {
  const [severity, reference, message] = inputCodes[code];
  return { code, severity, line, message, reference };
}

import type { Issue } from "../../headers/header.js";

/** What each code stands for. A check may replace the message or the fix with a more exact one. */
export type CodeTable<Code extends string = string> = Record<
  Code,
  readonly [severity: Issue["severity"], reference: string, message: string, fix?: string]
>;

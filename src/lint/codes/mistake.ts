import type { CodeTable } from "./table.js";

/** Names and words that are well formed, but probably not what was meant. */
export const mistakeCodes = {} as const satisfies CodeTable;

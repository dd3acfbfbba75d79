import type { CodeTable } from "./table.js";

/** Protections that are missing or weak. They are looked for only with `security`. */
export const securityCodes = {} as const satisfies CodeTable;

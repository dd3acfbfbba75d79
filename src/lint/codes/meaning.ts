import type { CodeTable } from "./table.js";

/** Where valid headers do not have the effect that they were written for. */
export const meaningCodes = {} as const satisfies CodeTable;

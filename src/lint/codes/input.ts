import type { CodeTable } from "./table.js";

/** Where a part of an input could not be checked. */
export const inputCodes = {
  "unread-text": [
    "warning",
    "RFC 9112 §2.1",
    "this may be headers, but was not understood and is not checked",
    "Give each form as an input of its own, without other text.",
  ],
  "cut-short": [
    "warning",
    "RFC 9112 §2.1",
    "the tool cut the headers short here, so the rest is not checked",
    "Print $response.RawContent to get all of them.",
  ],
} as const satisfies CodeTable;

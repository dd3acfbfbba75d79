import type { Issue } from "../../headers/header.js";
import { inputCodes } from "./input.js";
import { meaningCodes } from "./meaning.js";
import { mistakeCodes } from "./mistake.js";
import { protocolCodes } from "./protocol.js";
import { securityCodes } from "./security.js";
import type { CodeTable } from "./table.js";

/** What the checks on a whole message can find. A header's own grammar adds the codes of its `check`. */
export const codes = { ...protocolCodes, ...mistakeCodes, ...meaningCodes, ...securityCodes, ...inputCodes } as const;

const table: CodeTable<keyof typeof codes> = codes;

/** An issue of a whole message. Its `offset` counts in the value of its `header`, or without one in the line. */
export interface MessageIssue extends Issue {
  /** The number of the line, from 1, where the message was read by `parseHead`. */
  readonly line?: number;
  /** Set where recipients read the header as it was meant all the same. */
  readonly harmless?: true;
}

/** The header and the line that an issue is about, as far as they are known. */
export interface Place {
  readonly header?: string | undefined;
  readonly line?: number | undefined;
}

/** An issue with a code from the table. `details` add an offset, or replace the general message, reference or fix. */
export function issue(
  code: keyof typeof codes,
  { header, line }: Place = {},
  details?: Partial<Pick<Issue, "offset" | "message" | "reference" | "fix">>,
): MessageIssue {
  const [severity, reference, message, fix] = table[code];
  return {
    code,
    severity,
    ...(header && { header }),
    ...(line && { line }),
    message,
    reference,
    ...(fix && { fix }),
    ...details,
  };
}

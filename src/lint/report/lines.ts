// Each line of a head as it may be shown, with what keeps it from being read.
import { describeExpected } from "../../../grammar/engine/describe.js";
import { isEstablished } from "../../headers/established.js";
import type { ParseOptions } from "../../headers/header.js";
import { headerByName } from "../../headers/registry.js";
import { checkFields } from "../checks/fields.js";
import { inputCodes } from "../codes/input.js";
import type { Line, MessageHead, WrittenHead } from "../reading/head.js";
import { toMessage } from "../to-message.js";
import { maskLines } from "./mask.js";

/** What keeps a line from being read, and where in it. */
export interface LineFault {
  readonly offset?: number | undefined;
  readonly message: string;
  /** The header cannot be read as ours, but may be an application's own, so the command does not fail. */
  readonly isWarning?: boolean;
}

/** A line, its text with any secrets masked, and its fault if it has one. */
export interface ShownLine {
  readonly line: Line;
  readonly shown: string;
  readonly fault: LineFault | undefined;
}

/** How the lines of a head are read and shown. */
export interface ShowOptions extends Pick<ParseOptions, "strict"> {
  readonly showSecrets: boolean;
}

function faultOf({ text, field }: Line, strict: boolean | undefined): LineFault | undefined {
  if (!field) return undefined;
  const { name, valueAt } = field;
  const value = text.slice(valueAt);
  const error = headerByName(name)?.safeParse(value, { strict }).error;
  const unread = error && { offset: valueAt + error.offset, message: describeExpected(error) };
  if (isEstablished(name)) return unread;
  const [found] = checkFields(toMessage("request", { headers: [[name, value]] }, []));
  if (found?.severity !== "error") return unread && { ...unread, isWarning: true };
  return { offset: (found.offset ?? 0) + (found.header ? valueAt : 0), message: found.message };
}

/** The faults of the lines themselves, by line. A folded line can be read. */
function brokenLines({ issues }: MessageHead): Map<number | undefined, LineFault> {
  return new Map(
    issues
      .filter(({ severity, code }) => (severity === "error" && code !== "folded-line") || code in inputCodes)
      .map((each) => [each.line, { ...each, isWarning: each.severity !== "error" }]),
  );
}

/** The texts of a head's lines, which are masked unless secrets are to be shown. */
export function shownTexts({ lines, kind }: WrittenHead, { showSecrets }: ShowOptions): string[] {
  return showSecrets ? lines.map(({ text }) => text) : maskLines(lines, kind !== undefined && !lines[0]?.field);
}

/** Reads each line of a head on its own. */
export function showLines(written: WrittenHead, options: ShowOptions): ShownLine[] {
  const { head, lines } = written;
  const texts = shownTexts(written, options);
  const broken = brokenLines(head);
  // What a browser wrote, a tool added or a variable stands for is nobody's error.
  const excused = new Set(head.browserLines);
  const sent = new Set(head.lineNumbers);
  return lines.map((line, index) => {
    const found = broken.get(line.number) ?? faultOf(line, options.strict);
    const isExcused = excused.has(line.number) || (line.field !== undefined && !sent.has(line.number));
    return { line, shown: texts[index] ?? "", fault: found && isExcused ? { ...found, isWarning: true } : found };
  });
}

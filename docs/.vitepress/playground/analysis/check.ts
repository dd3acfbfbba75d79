// From a text or a file to what the page shows of it.
import { readByteText } from "../../../../src/lint/reading/bytes.js";
import { type InputHead, readInput } from "../../../../src/lint/reading/input.js";
import { decoded, escaped } from "../../../../src/lint/report/excerpt.js";
import { isEditable, maxEditable, maxMebibytes, withEditorLines } from "../limits.js";
import type { Progress, Switches } from "../shapes.js";
import { checkArchive } from "./archive.js";
import { type Checked, checkText } from "./text.js";

/** The heads of an input, or the command's reason why it cannot be used. */
function headsOf(input: string | Uint8Array, tell: (progress: Progress) => void): InputHead[] | string {
  const heads: InputHead[] = [];
  try {
    for (const head of readInput(input)) tell({ done: heads.push(head) });
    return heads;
  } catch (error) {
    if (error instanceof SyntaxError) return escaped(error.message);
    throw error;
  }
}

const unusable = (summary: string): Checked => ({ report: { summary, isUsable: false } });

/** Checks a text as the editor's, unless it is an archive. */
function checkEdited(text: string, switches: Switches, tell: (progress: Progress) => void): Checked {
  const heads = headsOf(text, tell);
  if (typeof heads !== "string")
    return heads[0]?.entry ? checkArchive(heads, switches, tell) : checkText(text, heads, switches);
  const { report } = checkText(text, [], switches);
  return { report: { ...report, summary: heads, isUsable: false } };
}

/** Checks an input. A file that is a short text comes back as a sheet, so that it can be edited. */
export async function check(
  input: string | Blob,
  switches: Switches,
  tell: (progress: Progress) => void,
): Promise<Checked> {
  if (typeof input === "string") return checkEdited(input, switches, tell);
  if (input.size > maxMebibytes * 1024 * 1024) return unusable(`larger than the limit of ${maxMebibytes} MiB`);
  const bytes = await input.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
  if (!bytes) return unusable("this is a directory, or a file that has changed or cannot be read; open it again");
  const heads = headsOf(bytes, tell);
  if (typeof heads === "string") return unusable(heads);
  const text =
    bytes.length <= maxEditable && !heads[0]?.entry ? withEditorLines(decoded(readByteText(bytes))) : undefined;
  return text !== undefined && isEditable(text)
    ? checkEdited(text, switches, tell)
    : checkArchive(heads, switches, tell);
}

// Which form a text is in. A body may hold anything, so the form whose sign comes first is the one.
import { curlCommand } from "./forms/curl-command.js";
import { curlTrace } from "./forms/curl-trace.js";
import { doubleSpaced } from "./forms/double-spaced.js";
import type { Form } from "./forms/form.js";
import { headersFile } from "./forms/headers-file.js";
import { httpFile } from "./forms/http-file.js";
import { fetchCall, objects } from "./forms/objects.js";
import { panel } from "./forms/panel.js";
import { powerShellCommand } from "./forms/powershell-command.js";
import { powerShellOutput } from "./forms/powershell-output.js";
import { transcript } from "./forms/transcript.js";
import { wget } from "./forms/wget.js";
import type { WrittenHead } from "./head.js";
import type { Source } from "./source.js";

/** Of two signs at one place, the earlier in this list counts. */
const listings = [curlTrace, wget, powerShellOutput, httpFile, doubleSpaced, headersFile, panel, transcript];

/** These are read only where no listing follows: a command may stand above its output, and a body above curl's log. */
const programs = [curlCommand, powerShellCommand, fetchCall, objects];

/** How far into a text, or past a command, a sign is looked for. Further on, it is more likely to be quoted in a page. */
const reach = 16384;

/** The form whose sign comes first from an offset on, and where. */
function firstOf(forms: readonly Form[], source: Source, from: number): { form: Form; at: number } | undefined {
  const text = source.text.slice(from, from + reach);
  let first: { form: Form; at: number } | undefined;
  for (const form of forms) {
    for (const match of text.matchAll(form.sign)) {
      const at = from + match.index;
      if (first && at >= first.at) break;
      if (source.isCovered({ text: " ", at }) || form.confirms?.(match, text) === false) continue;
      first = { form, at };
    }
  }
  return first;
}

/** The heads of a text, read in the form that it is in. */
export function* readDetected(source: Source): Iterable<WrittenHead> {
  // A page may quote any form, and is what curl prints when -i was forgotten.
  const isMarkup = /^\s*<[!?a-z]/i.test(source.text.slice(0, reach));
  const listing = isMarkup ? undefined : firstOf(listings, source, 0);
  const program = isMarkup ? undefined : firstOf(programs, source, 0);
  if (!program || (listing && listing.at <= program.at)) return yield* (listing?.form ?? transcript).read(source);
  const heads = [...program.form.read(source)];
  const output = firstOf(listings, source, 0) ?? firstOf(listings, source, source.coveredEnd);
  let hasOutput = false;
  for (const head of output || heads.length === 0 ? (output?.form ?? transcript).read(source) : []) {
    hasOutput = true;
    yield head;
  }
  if (!hasOutput) yield* heads;
}

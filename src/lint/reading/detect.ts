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

/** A form, and the offset of its sign. */
interface Found {
  readonly form: Form;
  readonly at: number;
}

/** The form whose sign comes first from an offset on. */
function firstOf(forms: readonly Form[], source: Source, from: number): Found | undefined {
  const text = source.text.slice(from, from + reach);
  let first: Found | undefined;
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

/** The heads in a form. Where a sign has misled, or there is none, the text may still be a transcript. */
function* readListing(form: Form | undefined, source: Source): Iterable<WrittenHead> {
  let isEmpty = true;
  for (const head of form?.read(source) ?? []) {
    isEmpty = false;
    yield head;
  }
  if (isEmpty && form !== transcript) yield* transcript.read(source);
}

/** The heads of the output that follows a program, or without any, the program's own. */
function* readProgram({ form, at }: Found, source: Source): Iterable<WrittenHead> {
  const own = [...form.read(source)];
  const output = firstOf(listings, source, 0) ?? firstOf(listings, source, source.coveredEnd);
  const kinds = new Set<WrittenHead["kind"]>();
  for (const head of output || own.length === 0 ? readListing(output?.form, source) : []) {
    kinds.add(head.kind);
    yield head;
  }
  if (kinds.size === 0) return yield* own;
  // After a prompt, a command only says where the output is from. Without one, it may be meant to be checked too.
  const followsPrompt = /^[ \t]*(?:[$>%] |PS |[A-Z]:\\)/.test(source.text.slice(at));
  if (own.length > 0 && !followsPrompt && !kinds.has("request")) source.giveUp(at);
}

/** The heads of a text, read in the form that it is in. */
export function readDetected(source: Source): Iterable<WrittenHead> {
  // A page may quote any form, and is what curl prints when -i was forgotten.
  if (/^\s*<[!?a-z]/i.test(source.text.slice(0, reach))) return transcript.read(source);
  const listing = firstOf(listings, source, 0);
  const program = firstOf(programs, source, 0);
  const isProgram = program && program.at < (listing?.at ?? reach);
  return isProgram ? readProgram(program, source) : readListing(listing?.form, source);
}

// Each header by itself: its name, its characters, its grammar, and whether it belongs here.
import { isFieldText, isToken } from "../../../grammar/values/characters.js";
import type { Header } from "../../headers/header.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { withFixes } from "../fixes/index.js";
import type { Field, Message } from "../message.js";
import { checkMethodName, checkName, checkWords } from "../mistakes/index.js";

function firstRefused(text: string, accepts: (character: string) => boolean): number {
  let offset = 0;
  while (offset < text.length && accepts(text.charAt(offset))) offset++;
  return offset;
}

/** A departure from a header's definition, which is at most a warning where that is not binding. */
function departure({ isBinding }: Field, found: MessageIssue): MessageIssue {
  return isBinding || found.severity !== "error" ? found : { ...found, severity: "warning" };
}

function checkLine(field: Field, maxLength: number | undefined): MessageIssue[] {
  const { name, value, header, definition, line } = field;
  if (!header) return [issue("invalid-name", field, { offset: firstRefused(name, isToken) })];
  const isAscii = /^[\t -~]*$/.test(value);
  if (!isAscii && !isFieldText(value))
    return [issue("invalid-value", field, { offset: firstRefused(value, isFieldText) })];
  const found = definition?.check(value, { maxLength }) ?? [];
  if (definition && found.length > 0)
    return withFixes(definition, value, found).map((each) => departure(field, line ? { ...each, line } : each));
  return isAscii ? [] : [issue("non-ascii-value", field, { offset: value.search(/[^\0-\x7f]/) })];
}

/** Lines that are each valid may still be no list together, as `*` and an entity tag are not. */
function checkCombined(header: Header, fields: readonly Field[], maxLength: number | undefined): MessageIssue[] {
  const lines = fields.map(({ name, value }) => [name, value]);
  const { error } = header.safeGet(lines, { strict: true, maxLength });
  if (!error) return [];
  const message = "the lines of this header are not valid as one list";
  const fix = "Send one line, with either a list or the value that must stand alone.";
  return [
    { ...issue("repeated-header", fields.at(-1), { message, fix, reference: header.reference }), code: error.code },
  ];
}

/** What `checkFields` is to do. */
interface FieldOptions {
  readonly maxLength?: number | undefined;
  /** With `false`, names and words are not checked for their spelling, which never gives an error. */
  readonly spelling?: boolean;
}

/** A second line is allowed, and makes one list with the first. `found` are the issues of the lines themselves. */
function checkRepeats(
  definition: Header,
  fields: readonly Field[],
  found: readonly MessageIssue[],
  maxLength: number | undefined,
): MessageIssue[] {
  const [, second] = fields;
  const { lines } = definition;
  if (!second || lines === "separate") return [];
  if (lines !== "list") return [departure(second, issue("repeated-header", second))];
  if (found.some(({ code }) => code !== "non-ascii-value")) return [];
  return checkCombined(definition, fields, maxLength).map((each) => departure(second, each));
}

/** This runs for each header of each request that is validated, so one good line takes few steps. */
function checkHeader(
  kind: Message["kind"],
  fields: readonly Field[],
  { maxLength, spelling = true }: FieldOptions,
): MessageIssue[] {
  const first = fields[0];
  if (!first) return [];
  const isRepeated = fields.length > 1;
  const ofLines = isRepeated ? fields.flatMap((field) => checkLine(field, maxLength)) : checkLine(first, maxLength);
  const { definition } = first;
  if (!definition) return spelling ? ofLines.concat(checkName(first)) : ofLines;
  let found = ofLines;
  if (spelling)
    found = found.concat(
      isRepeated ? fields.flatMap((field) => checkWords(field, maxLength)) : checkWords(first, maxLength),
    );
  if (isRepeated) found = found.concat(checkRepeats(definition, fields, ofLines, maxLength));
  const { direction, deprecated, reference } = definition;
  if (direction && direction !== kind) {
    const message = `this ${direction} header has no meaning in a ${kind}`;
    found.push(issue("wrong-direction", first, { message, reference }));
  }
  if (deprecated) found.push(issue("deprecated-header", first, { reference }));
  return found;
}

/** Checks every header against its own definition, and the spelling of its name, its words and the method. */
export function checkFields(message: Message, options: FieldOptions = {}): MessageIssue[] {
  const issues = options.spelling === false ? [] : checkMethodName(message);
  for (const fields of message.byKey.values()) {
    for (const found of checkHeader(message.kind, fields, options)) issues.push(found);
  }
  return issues;
}

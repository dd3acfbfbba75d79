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
  if (!isFieldText(value)) return [issue("invalid-value", field, { offset: firstRefused(value, isFieldText) })];
  const found = definition?.check(value, { maxLength }) ?? [];
  if (definition && found.length > 0)
    return withFixes(definition, value, found).map((each) => departure(field, line ? { ...each, line } : each));
  const offset = value.search(/[^\0-\x7f]/);
  return offset < 0 ? [] : [issue("non-ascii-value", field, { offset })];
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

function* checkHeader({ kind }: Message, fields: readonly Field[], maxLength?: number): Iterable<MessageIssue> {
  const found = fields.flatMap((field) => checkLine(field, maxLength));
  yield* found;
  const [first, second] = fields;
  if (!first) return;
  const { definition } = first;
  if (!definition) return yield* checkName(first);
  for (const field of fields) yield* checkWords(field, maxLength);
  const { lines, direction, deprecated, reference } = definition;
  if (second && (lines === "single" || lines === "unique")) yield departure(second, issue("repeated-header", second));
  if (second && lines === "list" && found.every(({ code }) => code === "non-ascii-value"))
    yield* checkCombined(definition, fields, maxLength).map((each) => departure(second, each));
  if (direction && direction !== kind)
    yield issue("wrong-direction", first, {
      message: `this ${direction} header has no meaning in a ${kind}`,
      reference,
    });
  if (deprecated) yield issue("deprecated-header", first, { reference });
}

/** Checks every header against its own definition, and the spelling of its name, its words and the method. */
export function* checkFields(message: Message, maxLength?: number): Iterable<MessageIssue> {
  yield* checkMethodName(message);
  for (const fields of message.byKey.values()) yield* checkHeader(message, fields, maxLength);
}

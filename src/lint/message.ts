// A request or response as the checks read it.

import { isToken } from "../../grammar/values/characters.js";
import { remembered } from "../../grammar/values/remembered.js";
import type { Header } from "../headers/header.js";
import { DateHeader } from "../headers/shipped.js";
import { parseUrl } from "../semantics/urls.js";
import type { Place } from "./codes/index.js";

/** One header line. `header` is its name in the usual spelling, and is absent where the name may be anything. */
export interface Field extends Place {
  readonly name: string;
  readonly key: string;
  readonly value: string;
  readonly definition: Header | undefined;
  /** Whether a departure from the definition is an error. Where the name may be an application's own, it is not. */
  readonly isBinding: boolean;
}

/** A message as the checks see it. What is not known is `undefined`, and is never a fault. */
export interface Message {
  readonly kind: "request" | "response";
  /** In a response, that of its request; so are `target` and `url`. */
  readonly method: string | undefined;
  readonly target: string | undefined;
  readonly url: URL | undefined;
  readonly status: number | undefined;
  readonly version: number | undefined;
  readonly bodyLength: number | undefined;
  /** Whether a body was given, even one of unknown size. */
  readonly hasBody: boolean;
  /** Whether it was read from text, as on the command line. */
  readonly isFromText: boolean;
  readonly fields: readonly Field[];
  /** The lines of each header, by its name in lower case. */
  readonly byKey: ReadonlyMap<string, readonly Field[]>;
  /** In a response, its request, where the headers of that are known. */
  readonly request?: Message | undefined;
}

/** The first line of a header, given its name in lower case. */
export function fieldOf(message: Pick<Message, "byKey">, key: string): Field | undefined {
  return message.byKey.get(key)?.[0];
}

/** A header's name in lower case. It is kept, since a new string would be hashed at each of the checks' many look-ups. */
export const lowercaseNameOf = remembered((header: Pick<Header, "name">): string => header.name.toLowerCase());

/** The first line of a typed header. */
export function lineOf(message: Message, header: Pick<Header, "name">): Field | undefined {
  return fieldOf(message, lowercaseNameOf(header));
}

/** Where an issue about a header goes: to its first line, or to its name alone where it is absent. */
export function placeOf(message: Message, header: Pick<Header, "name">): Place {
  return lineOf(message, header) ?? { header: header.name };
}

/** The value of a header. A malformed one has none, and is reported by the check of its grammar. */
export function typedValue<Found>(message: Message, header: Header<unknown, never, string, Found>): Found | undefined {
  const key = lowercaseNameOf(header);
  const fields = message.byKey.get(key);
  return fields && header.safeGet([[key, fields.map(({ value }) => value)]]).value;
}

/** Whether a header is there but malformed, so that what it was to say is not known. */
export function isUnreadable(message: Message, header: Header<unknown, never, string, unknown>): boolean {
  return lineOf(message, header) !== undefined && typedValue(message, header) === undefined;
}

/** When a response was made, in milliseconds since 1970: its Date, or without one the present. */
export function timeOf(message: Message): number {
  return typedValue(message, DateHeader)?.getTime() ?? Date.now();
}

/** The URL, where the text is a whole one with a host. */
export function absoluteUrl(text: string | undefined): URL | undefined {
  return text !== undefined && /^[a-z][a-z\d+.-]*:\/\//i.test(text) ? parseUrl(text) : undefined;
}

/** Whether the name is that of a header or a pseudo-header. */
export function isFieldName(name: string): boolean {
  return isToken(name[0] === ":" ? name.slice(1) : name);
}

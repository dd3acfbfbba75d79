import { trimBlanks } from "../../grammar/values/blanks.js";

type Lines = string | number | readonly string[] | null | undefined;

/**
 * Where headers come from: Fetch `Headers`, Node's `headers` or any record, Node's `rawHeaders`, pairs such as a
 * Map's, or a Node `ServerResponse`. Names may be in any letter case. A message that has `headers`, such as a `Request`,
 * a `Response` or an `IncomingMessage`, stands for those.
 */
export type HeaderSource =
  | Headers
  | { readonly [name: string]: Lines }
  | readonly string[]
  | Iterable<readonly [string, Lines] | readonly string[]>
  | { getHeaders(): { readonly [name: string]: Lines } }
  | { readonly headers: Headers | { readonly [name: string]: Lines } };

// By their methods and not by `instanceof`, since a program may hold several implementations of each.
export function isFetchHeaders(source: object): source is Headers {
  return "append" in source && typeof source.append === "function";
}

function isOutgoingMessage(source: HeaderSource): source is { getHeaders(): Record<string, Lines> } {
  return "getHeaders" in source && typeof source.getHeaders === "function";
}

type LinesByName = Record<string, Lines>;

/** The headers of a message, and any other source as it is. A record may have a header named "headers". */
function headersOf(source: HeaderSource): Exclude<HeaderSource, { getHeaders(): unknown } | { headers: object }> {
  if (Symbol.iterator in source) return source;
  // The cast: a message is told from a record just below.
  const record = (isOutgoingMessage(source) ? source.getHeaders() : source) as LinesByName;
  const { headers } = record;
  return typeof headers === "object" && headers && !Array.isArray(headers) ? headersOf(headers) : record;
}

/** Calls `visit` with each name in a source, and what stands under it. */
export function forEachEntry(source: HeaderSource, visit: (name: string, lines: Lines) => void): void {
  const headers = headersOf(source);
  if (!(Symbol.iterator in headers)) {
    for (const name of Object.keys(headers)) visit(name, headers[name]);
    return;
  }
  let name: string | undefined;
  for (const entry of headers) {
    if (typeof entry !== "string") visit(entry[0] ?? "", entry[1]);
    else if (name !== undefined) visit(name, entry);
    name = typeof entry === "string" && name === undefined ? entry : undefined;
  }
}

/** Only a message that Node has read has this number, and Node gives its names in lower case. */
export function isNodeMessage(source: object): source is { readonly headers: LinesByName } {
  return typeof (source as { httpVersionMajor?: unknown }).httpVersionMajor === "number";
}

/** Whether a name, in any letter case, is this one in lower case. */
function isNamed(name: string, lowercase: string): boolean {
  return name.length === lowercase.length && (name === lowercase || name.toLowerCase() === lowercase);
}

/** What a source holds of one header. `linesIn` makes lines of it. */
export type Entry = Lines | readonly Entry[];

function search(source: HeaderSource, name: string): Entry {
  const headers = headersOf(source);
  if (isFetchHeaders(headers))
    return (name === "set-cookie" && headers.getSetCookie?.()) || (headers.get(name) ?? undefined);
  let found: Entry[] | undefined;
  const add = (lines: Lines): void => {
    if (found) found.push(lines);
    else found = [lines];
  };
  if (Symbol.iterator in headers) forEachEntry(headers, (key, lines) => isNamed(key, name) && add(lines));
  else for (const key in headers) if (isNamed(key, name) && Object.hasOwn(headers, key)) add(headers[key]);
  return found?.length === 1 ? found[0] : found;
}

/**
 * What a source holds under a name, given in lower case. That is nearly always one text or `undefined`, for which
 * callers need no list.
 */
export function entryOf(source: HeaderSource, name: string): Entry {
  if (!isNodeMessage(source)) return search(source, name);
  const entry = source.headers[name];
  // Anything else may be inherited, as "constructor" is.
  return entry === undefined || typeof entry === "string" ? entry : search(source, name);
}

/** The lines of an entry. The space around a value is no part of it. */
export function linesIn(entry: Entry, lines: string[] = []): string[] {
  if (Array.isArray(entry)) for (const each of entry) linesIn(each, lines);
  else if (entry !== undefined && entry !== null) lines.push(trimBlanks(`${entry}`));
  return lines;
}

/** The lines of one header, given its name in lower case. */
export function linesOf(source: HeaderSource, name: string): string[] {
  return linesIn(entryOf(source, name));
}

/** The source in a form that can be read more than once, which an iterator cannot. */
export function reusable(source: HeaderSource): HeaderSource {
  if (!("next" in source && Symbol.iterator in source)) return source;
  const pairs: [string, Lines][] = [];
  forEachEntry(source, (name, lines) => pairs.push([name, lines]));
  return pairs;
}

import { describeExpected } from "../../../grammar/engine/describe.js";
import { interpret } from "../../../grammar/engine/interpret.js";
import { requestLine, requestTarget, statusLine } from "../../../grammar/rules/messages/start-line.js";
import { trimBlanksEnd } from "../../../grammar/values/blanks.js";
import { issue, type MessageIssue } from "../codes/index.js";

/** What the first line of a message says. */
export interface Start {
  readonly method?: string;
  /** The target as written. */
  readonly url?: string;
  readonly status?: number;
  /** Such as "1.1" or "2". */
  readonly httpVersion?: string;
}

// The outlines tell a line that is meant as a start line from a header, however broken it is. The rules judge it.
const statusOutline = /^HTTP\/(\S*)[ \t]*(\d*)/i;
const requestOutline = /^([^\s:]+)[ \t]+([^\s:].*)[ \t]HTTP\/(\S*)[ \t]*$/is;
const versionlessOutline = /^([A-Z]+) ((?:\/|https?:)\S*)[ \t]*$/;

/** What the line says, if it is meant as a request line or a status line. */
export function outlineOf(text: string): Start | undefined {
  const [, version, digits] = statusOutline.exec(text) ?? [];
  if (version !== undefined) return { httpVersion: version, ...(digits && { status: Number(digits) }) };
  const [, method, target, httpVersion] = requestOutline.exec(text) ?? versionlessOutline.exec(text) ?? [];
  return method && target ? { method, url: trimBlanksEnd(target), ...(httpVersion && { httpVersion }) } : undefined;
}

/** The faults of a start line. */
export function checkStartLine(text: string, { method, url = "" }: Start, line: number): MessageIssue[] {
  // HTTP/2 and HTTP/3 have no start line, and tools make one up with a version of one digit.
  const written = trimBlanksEnd(text).replace(method ? /(?<= HTTP\/[23])$/ : /(?<=^HTTP\/[23])(?= )/, ".0");
  const { failure } = interpret(method ? requestLine : statusLine, written, "default");
  if (!failure) return [];
  // Browsers, fetch and curl all leave such characters as [ and | unencoded, and servers take them.
  const inTarget =
    method && /^(?:\/|\w+:\/\/)[!-~\x80-\xff]*$/.test(url) && interpret(requestTarget, url, "default").failure;
  if (inTarget) {
    const others = checkStartLine(text.replace(url, "/".repeat(url.length)), { method, url: "/" }, line);
    return [issue("invalid-target", { line }, { offset: text.indexOf(url) + inTarget.offset }), ...others];
  }
  const shift = !method && written.length > trimBlanksEnd(text).length ? 2 : 0;
  return [
    issue("invalid-start-line", { line }, { offset: failure.offset - shift, message: describeExpected(failure) }),
  ];
}

import type { Header, ParseOptions } from "../headers/header.js";
import type { CustomHeaders } from "../headers/view/keys.js";
import { checkFields } from "./checks/fields.js";
import { checkWhole } from "./checks/index.js";
import type { MessageIssue } from "./codes/index.js";
import { weigher } from "./harmless.js";
import type { Message } from "./message.js";
import {
  type AnsweredRequest,
  groupByKey,
  type RequestMessage,
  type ResponseMessage,
  toMessage,
  toResponseMessage,
} from "./to-message.js";

/** Options of the checks. `custom` adds your own headers, as in `readHeaders`. */
export interface CheckOptions extends CustomHeaders<Header>, Pick<ParseOptions, "maxLength"> {
  /** Codes and header names, in any letter case, whose issues are left out. */
  readonly ignore?: readonly string[] | undefined;
  /** Makes a warning of each error that is `harmless`, such as `Expires: 0` or a dot before a cookie's Domain. */
  readonly tolerant?: boolean | undefined;
}

/** Options of `checkResponse`. */
interface ResponseCheckOptions extends CheckOptions {
  /** The request that was answered, in any shape that `checkRequest` takes. Its `headers` may be left out. */
  readonly request?: AnsweredRequest | undefined;
  /** Also looks for protections that are missing or weak: CSP, HSTS, nosniff, framing, referrers and cookie flags. */
  readonly security?: boolean | undefined;
}

const isError = ({ severity }: MessageIssue): boolean => severity === "error";

/** The issues of a message's headers, each weighed by the header line that it is about. */
function checkHeaders(message: Message, options: ResponseCheckOptions): MessageIssue[] {
  // An issue names its header line by number alone, and a message may have no numbers, or one for several headers. So
  // the checks get each line under its place among the headers.
  const fields = message.fields.map((field, index) => ({ ...field, line: index + 1 }));
  const numbered = { ...message, fields, byKey: groupByKey(fields) };
  const weigh = weigher(message, options.tolerant);
  return [...checkFields(numbered, { maxLength: options.maxLength }), ...checkWhole(numbered, options)].map(
    ({ line, ...found }) => {
      const field = line === undefined ? undefined : message.fields[line - 1];
      return field ? weigh({ ...found, ...(field.line && { line: field.line }) }, field) : found;
    },
  );
}

function check(message: Message, given: RequestMessage, options: ResponseCheckOptions): MessageIssue[] {
  const ignored = new Set(options.ignore?.map((word) => word.toLowerCase()));
  const browserLines = new Set<number | undefined>(given.browserLines);
  return [...(given.issues ?? []), ...checkHeaders(message, options)]
    .filter(({ line }) => !browserLines.has(line))
    .filter(({ code, header }) => !ignored.has(code) && !(header && ignored.has(header.toLowerCase())));
}

/**
 * Everything wrong or doubtful in a request: in each header, by its strict grammar, and in the message as a whole
 * (RFC 9110, RFC 9112, RFC 9113). The body is not read, and no issue holds a header's value.
 * @example checkRequest({ method: "POST", url: "https://example.com/", headers: { range: "bytes=0-9" } })[0]?.code // "void-range"
 */
export function checkRequest(request: RequestMessage, options: CheckOptions = {}): MessageIssue[] {
  return check(toMessage("request", request, options.custom ?? []), request, options);
}

/**
 * `checkRequest` for a response, with what its status requires (RFC 9110 §15). Give the `request` where it is at hand:
 * an answer to HEAD has no body, which cookies count depends on the URL, and CORS depends on the request's headers.
 * @example checkResponse({ status: 405, headers: {} })[0]?.code // "missing-allow"
 */
export function checkResponse(response: ResponseMessage, options: ResponseCheckOptions = {}): MessageIssue[] {
  const { request, custom = [] } = options;
  const message = toResponseMessage(response, request, custom);
  const issues = check(message, response, options);
  if (!message.request || !issues.some(isError)) return issues;
  // A request's headers add no error, so that a gate passes with them where it passes without. Its pseudo-headers could,
  // by telling a method or a URL.
  const plain = toResponseMessage(response, { method: request?.method, url: request?.url }, custom);
  if (plain.method === message.method && plain.url?.href === message.url?.href) return issues;
  const plainIssues = check(plain, response, options).filter(isError);
  const errorCodes = new Set(plainIssues.map(({ code }) => code));
  return issues.map((each) => (isError(each) && !errorCodes.has(each.code) ? { ...each, severity: "warning" } : each));
}

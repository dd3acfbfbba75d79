import type { Header, ParseOptions } from "../headers/header.js";
import type { CustomHeaders } from "../headers/view/keys.js";
import { checkFields } from "./checks/fields.js";
import { checkWhole } from "./checks/index.js";
import type { MessageIssue } from "./codes/index.js";
import { type Message, type RequestMessage, type ResponseMessage, toMessage } from "./message.js";

/** Options of the checks. `custom` adds your own headers, as in `readHeaders`. */
export interface CheckOptions extends CustomHeaders<Header>, Pick<ParseOptions, "maxLength"> {
  /** Codes and header names, in any letter case, whose issues are left out. */
  readonly ignore?: readonly string[] | undefined;
}

function check(kind: Message["kind"], parts: RequestMessage & ResponseMessage, options: CheckOptions): MessageIssue[] {
  const message = toMessage(kind, parts, options.custom ?? []);
  const ignored = new Set(options.ignore?.map((word) => word.toLowerCase()));
  return [...(parts.issues ?? []), ...checkFields(message, options.maxLength), ...checkWhole(message)].filter(
    ({ code, header }) => !ignored.has(code) && !(header && ignored.has(header.toLowerCase())),
  );
}

/**
 * Everything wrong or doubtful in a request: in each header, by its strict grammar, and in the message as a whole
 * (RFC 9110, RFC 9112, RFC 9113). The body is not read, and no issue holds a header's value.
 * @example checkRequest({ method: "POST", url: "https://example.com/", headers: { range: "bytes=0-9" } })[0]?.code // "void-range"
 */
export function checkRequest(request: RequestMessage, options: CheckOptions = {}): MessageIssue[] {
  return check("request", request, options);
}

/**
 * `checkRequest` for a response, with what its status requires (RFC 9110 §15). Give the `request` where it is at hand:
 * an answer to HEAD has no body, and which cookies count depends on the URL.
 * @example checkResponse({ status: 405, headers: {} })[0]?.code // "missing-allow"
 */
export function checkResponse(
  response: ResponseMessage,
  options: CheckOptions & { readonly request?: Pick<RequestMessage, "method" | "url"> | undefined } = {},
): MessageIssue[] {
  // Named one by one, since those of a Fetch Response are getters that a spread would miss.
  const { headers, rawHeaders, httpVersion, body, bodyLength, issues, lineNumbers, status, statusCode } = response;
  const parts = { headers, rawHeaders, httpVersion, body, bodyLength, issues, lineNumbers, status, statusCode };
  const { request } = options;
  return check("response", { ...parts, method: request?.method, url: response.url || request?.url }, options);
}

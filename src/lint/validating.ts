import { reusable } from "../headers/source.js";
import type { Handler } from "../semantics/handler.js";
import { type CheckOptions, checkRequest } from "./check.js";
import { checkFields } from "./checks/fields.js";
import { checkWhole } from "./checks/index.js";
import type { MessageIssue } from "./codes/index.js";
import { type RequestMessage, toMessage } from "./to-message.js";

/** A request has an error, and was not sent. The message lists the issues, and holds no header's value. */
export class InvalidRequestError extends Error {
  override readonly name = "InvalidRequestError";
  /** All that was found, warnings included. */
  readonly issues: readonly MessageIssue[];

  constructor(issues: readonly MessageIssue[]) {
    const lines = issues.map(
      ({ severity, header, message, code, reference }) =>
        `\n  ${severity}: ${header ? `${header}: ` : ""}${message} (${code}, ${reference})`,
    );
    super(`The request is invalid, and was not sent:${lines.join("")}`);
    this.issues = issues;
  }
}

/** Options of `validating` and `validatingFetch`. */
export interface ValidatingOptions extends CheckOptions {
  /** Gets the issues of each request that has any, in place of the throw. The request is then sent, unless this throws. */
  readonly report?:
    | ((issues: readonly MessageIssue[], request: { readonly method: string; readonly url: string }) => unknown)
    | undefined;
}

type Outgoing = RequestMessage & { readonly method: string; readonly url: string };

/**
 * Whether the checks find nothing that would be acted on, as in nearly every request. It spares the work of weighing and
 * placing issues, and without `report` that of looking for what can only be a warning.
 */
function isFine(request: Outgoing, { custom = [], maxLength, report }: ValidatingOptions): boolean {
  const message = toMessage("request", request, custom);
  const isHarmless = ({ severity }: MessageIssue): boolean => !report && severity !== "error";
  return (
    checkFields(message, { maxLength, spelling: !!report }).every(isHarmless) && checkWhole(message).every(isHarmless)
  );
}

async function validate(request: Outgoing, options: ValidatingOptions): Promise<void> {
  const issues = checkRequest(request, options);
  if (issues.length === 0) return;
  if (options.report) await options.report(issues, { method: request.method, url: request.url });
  else if (issues.some(({ severity }) => severity === "error")) throw new InvalidRequestError(issues);
}

/**
 * A client handler that throws an `InvalidRequestError` before a request with an error leaves. The body is not read.
 * @example const send = chain([validating({ ignore: ["authorization"] }), retry()], fetch);
 */
export function validating(options: ValidatingOptions = {}): Handler {
  return async (request, next) => {
    if (!isFine(request, options)) await validate(request, options);
    // To await takes fewer turns of the queue than to return the promise.
    return await next(request);
  };
}

/** What `fetch` will make of its arguments. Building a Request to find out would take the body from the caller's. */
function outgoing(input: string | URL | Request, init: RequestInit): Outgoing {
  const base = typeof input === "object" && "headers" in input ? input : undefined;
  const method = init.method ?? base?.method ?? "GET";
  return {
    method: /^(?:delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method,
    url: base?.url ?? `${input}`,
    headers: headersOf(init.headers ?? base?.headers, init.body),
    body: init.body ?? base?.body ?? null,
  };
}

function impliedType(body: unknown): string | undefined {
  if (typeof body === "string") return "text/plain";
  if (body instanceof URLSearchParams) return "application/x-www-form-urlencoded";
  if (body instanceof FormData) return "multipart/form-data; boundary=any";
  return body instanceof Blob ? body.type : undefined;
}

function headersOf(given: HeadersInit | undefined, body: unknown): HeadersInit {
  try {
    const headers = new Headers(given);
    const type = impliedType(body);
    if (type && !headers.has("content-type")) headers.set("content-type", type);
    return headers;
  } catch {
    // The platform's error would quote the illegal value. The checks name it without.
    return given ?? {};
  }
}

/**
 * A `fetch` that checks each request as `validating` does, and hands its arguments on. It also knows the size of a body
 * given as text or bytes. The default is whatever the global `fetch` is by then.
 * @example const checkedFetch = validatingFetch(fetch, { report: console.warn });
 */
export function validatingFetch<Init extends RequestInit = RequestInit>(
  fetch?: (input: string | URL | Request, init?: Init) => Promise<Response>,
  options: ValidatingOptions = {},
): (input: string | URL | Request, init?: Init) => Promise<Response> {
  return async (input, given) => {
    // Headers may come as an iterator, which the check would leave empty.
    const headers = given?.headers && reusable(given.headers);
    // Otherwise it goes on as it is: a copy would lose the members of a Request, which are getters.
    const init = given && headers !== given.headers ? { ...given, headers } : given;
    const request = outgoing(input, init ?? {});
    // A relative URL is for the wrapped fetch to resolve, so it lacks no Host.
    if (!isFine(request, options))
      await validate(request, { ...options, ignore: [...(options.ignore ?? []), "missing-host"] });
    return (fetch ?? globalThis.fetch)(input, init);
  };
}

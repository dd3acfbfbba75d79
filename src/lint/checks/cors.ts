// Whether a browser lets a page of another origin have the response (Fetch §3.3, §4.8, §4.10).
import {
  AccessControlAllowCredentials,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlAllowOrigin,
  AccessControlExposeHeaders,
  AccessControlRequestHeaders,
  AccessControlRequestMethod,
  Origin,
} from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { lineOf, type Message, placeOf, typedValue } from "../message.js";
import { corsRequestOf, isPreflight } from "./cross-origin.js";

const safelistedMethods = ["GET", "HEAD", "POST"];

/** The most names that one issue lists. */
const namesShown = 5;

/** Only cookies show that a page asked for credentials: a script's own Authorization is just another header. */
function hasCredentials(request: Message): boolean {
  return request.byKey.has("cookie") && !isPreflight(request);
}

/** A response that allows credentials does not lean on a wildcard. */
function* checkWildcards(response: Message, request: Message | undefined): Iterable<MessageIssue> {
  if (!typedValue(response, AccessControlAllowCredentials)) return;
  if (typedValue(response, AccessControlAllowOrigin) === "*") {
    const found = issue("cors-wildcard-origin", lineOf(response, AccessControlAllowOrigin));
    yield request && !hasCredentials(request) ? { ...found, severity: "warning" } : found;
  }
  // Browsers read the first two only in a preflight, and the last only after it.
  const lists = [
    ...(!request || isPreflight(request) ? [AccessControlAllowHeaders, AccessControlAllowMethods] : []),
    ...(!request || hasCredentials(request) ? [AccessControlExposeHeaders] : []),
  ];
  for (const header of lists) {
    if (typedValue(response, header)?.includes("*")) yield issue("cors-wildcard-list", lineOf(response, header));
  }
}

function* checkOrigin(response: Message, request: Message): Iterable<MessageIssue> {
  const field = lineOf(response, AccessControlAllowOrigin);
  if (!field) return yield issue("cors-origin-not-allowed", placeOf(response, AccessControlAllowOrigin));
  const allowed = typedValue(response, AccessControlAllowOrigin);
  // Browsers compare the bytes.
  if (allowed && allowed !== "*" && field.value !== lineOf(request, Origin)?.value)
    yield issue("cors-origin-not-allowed", field, {
      message: "browsers block this response, since it allows another origin than that of the request",
    });
}

function* checkCredentialsAllowed(response: Message, request: Message): Iterable<MessageIssue> {
  const allowed = typedValue(response, AccessControlAllowOrigin);
  if (!allowed || !hasCredentials(request) || lineOf(response, AccessControlAllowCredentials)) return;
  const fix = "Send Access-Control-Allow-Credentials: true, and the request's origin in place of *.";
  const place = placeOf(response, AccessControlAllowCredentials);
  yield issue("cors-credentials-not-allowed", place, allowed === "*" ? { fix } : {});
}

function* checkMethodAllowed(response: Message, preflight: Message): Iterable<MessageIssue> {
  const method = typedValue(preflight, AccessControlRequestMethod);
  const allowed = typedValue(response, AccessControlAllowMethods) ?? [];
  if (!method || [...safelistedMethods, ...allowed].includes(method) || allowed.includes("*")) return;
  const differsInCase = allowed.some((each) => each.toUpperCase() === method.toUpperCase());
  yield issue("cors-method-not-allowed", placeOf(response, AccessControlAllowMethods), {
    fix: differsInCase
      ? "Write the method in capitals, both here and in the script that sends it."
      : `Add ${method} to Access-Control-Allow-Methods.`,
  });
}

function* checkHeadersAllowed(response: Message, preflight: Message): Iterable<MessageIssue> {
  const allowed = new Set(typedValue(response, AccessControlAllowHeaders));
  const unnamed = (typedValue(preflight, AccessControlRequestHeaders) ?? []).filter((name) => !allowed.has(name));
  const place = placeOf(response, AccessControlAllowHeaders);
  if (allowed.has("*")) {
    if (unnamed.includes("authorization")) yield issue("cors-wildcard-authorization", place);
  } else if (unnamed.length > 0) {
    const names = unnamed.slice(0, namesShown).join(", ") + (unnamed.length > namesShown ? " and the others" : "");
    yield issue("cors-header-not-allowed", place, { fix: `Add ${names} to Access-Control-Allow-Headers.` });
  }
}

/** A browser would let the response through. Where the request is not known, the response does not contradict itself. */
export function* checkCors(response: Message): Iterable<MessageIssue> {
  const request = corsRequestOf(response);
  if (request || !response.request) yield* checkWildcards(response, request);
  const { status = 200 } = response;
  if (!request || status < 200) return;
  if (isPreflight(request)) {
    if (status > 299) return yield issue("cors-preflight-failed");
    yield* checkOrigin(response, request);
    // A server that refuses the origin leaves out the rest on purpose.
    if (!lineOf(response, AccessControlAllowOrigin)) return;
    yield* checkMethodAllowed(response, request);
    yield* checkHeadersAllowed(response, request);
  } else if (status !== 304) {
    // A 304 is judged with the stored headers, which are not known here.
    yield* checkOrigin(response, request);
    yield* checkCredentialsAllowed(response, request);
  }
}

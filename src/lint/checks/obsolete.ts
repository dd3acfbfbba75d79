// Headers that are past their time, and resources that say that they are.
import { Deprecation, Sunset } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { fieldOf, lineOf, type Message, timeOf, typedValue } from "../message.js";

const registry = "IANA HTTP Field Name Registry";
const unpin = "Remove it: browsers no longer pin keys.";
const useCsp = "Send the policy in Content-Security-Policy.";

/** Response headers that fieldline does not type. Those that it types say themselves whether they are deprecated. */
const obsolete: readonly [key: string, reference: string, fix: string][] = [
  ["access-control", registry, "Send Access-Control-Allow-Origin."],
  ["content-script-type", registry, "Remove it."],
  ["content-style-type", registry, "Remove it."],
  ["expect-ct", registry, "Remove it: browsers that check Certificate Transparency do so unasked."],
  ["feature-policy", "Permissions Policy", "Send Permissions-Policy, where camera 'none' is written camera=()."],
  ["p3p", registry, "Remove it."],
  ["pics-label", registry, "Remove it."],
  ["public-key-pins", "RFC 7469", unpin],
  ["public-key-pins-report-only", "RFC 7469", unpin],
  ["set-cookie2", registry, "Send Set-Cookie."],
  ["x-content-security-policy", "CSP §3.1", useCsp],
  ["x-webkit-csp", "CSP §3.1", useCsp],
];

/** No header is one that has been withdrawn or replaced. */
export function* checkObsolete(response: Message): Iterable<MessageIssue> {
  for (const [key, reference, fix] of obsolete) {
    const field = fieldOf(response, key);
    if (field) yield issue("deprecated-header", field, { message: "this header is obsolete", reference, fix });
  }
}

/** Tells the client of an API that the resource's announced end has come. */
export function* checkRetirement(response: Message): Iterable<MessageIssue> {
  const hasPassed = (date: Date | undefined): boolean => date !== undefined && date.getTime() <= timeOf(response);
  if (hasPassed(typedValue(response, Deprecation))) yield issue("resource-deprecated", lineOf(response, Deprecation));
  if (hasPassed(typedValue(response, Sunset))) yield issue("sunset-passed", lineOf(response, Sunset));
}

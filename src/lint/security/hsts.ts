// Whether a site keeps its visitors on https (RFC 6797).
import { ContentType, StrictTransportSecurity } from "../../headers/shipped.js";
import { deliversContent, destinationOf, isPage, mayBePage } from "../checks/pages.js";
import { isAddress, isExposed, isLoopback } from "../checks/target.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { lineOf, type Message, placeOf, typedValue } from "../message.js";

/** 180 days. Below it, a visitor who comes now and then is often without the policy. */
const shortestSeconds = 15_552_000;

/** One policy covers its host, so it is asked only of what a visitor comes for: a page, or the answer of an API. */
function isEntrance(response: Message): boolean {
  const isJson = /json$/.test(typedValue(response, ContentType)?.mediaType ?? "");
  const destination = destinationOf(response) ?? "document";
  return destination === "document" && (mayBePage(response) || (isJson && deliversContent(response)));
}

/** A page comes over https, and tells browsers to keep to that. An unknown URL is taken to be one of https. */
export function* checkHsts(response: Message): Iterable<MessageIssue> {
  const { url } = response;
  if (url && isExposed(url)) {
    if (isPage(response)) yield issue("page-over-http");
    return;
  }
  if (!isEntrance(response) || (url && (isLoopback(url) || isAddress(url)))) return;
  const field = lineOf(response, StrictTransportSecurity);
  if (!field) return yield issue("missing-hsts", placeOf(response, StrictTransportSecurity));
  const policy = typedValue(response, StrictTransportSecurity);
  if (!policy) return;
  if (policy.maxAge === 0)
    return yield issue("hsts-short", field, { message: "a max-age of 0 makes browsers forget the policy" });
  if (policy.maxAge < shortestSeconds) yield issue("hsts-short", field);
  if (!policy.includeSubDomains) yield issue("hsts-without-subdomains", field);
}

// Headers that count only over https.
import { AcceptCh, ReportingEndpoints, StrictTransportSecurity } from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { lineOf, type Message, typedValue } from "../message.js";
import { isAddress, isExposed, isLoopback } from "./target.js";

/** The least max-age that the preload list takes: a year. */
const preloadSeconds = 31_536_000;

/** Browsers heed Strict-Transport-Security, and the preload list can grant what it asks. */
export function* checkTransportSecurity(response: Message): Iterable<MessageIssue> {
  const { url } = response;
  const field = lineOf(response, StrictTransportSecurity);
  if (!field) return;
  if (url && isExposed(url)) yield issue("hsts-over-http", field);
  else if (url && isAddress(url) && !isLoopback(url)) yield issue("hsts-on-address", field);
  const policy = typedValue(response, StrictTransportSecurity);
  if (!policy?.preload) return;
  const lacking = [
    ...(policy.maxAge < preloadSeconds ? [`a max-age of at least ${preloadSeconds}`] : []),
    ...(policy.includeSubDomains ? [] : ["includeSubDomains"]),
  ].join(" and ");
  if (lacking)
    yield issue("hsts-preload-refused", field, {
      message: `the preload list needs ${lacking}`,
      fix: `Write ${lacking}, or remove preload.`,
    });
}

/** What browsers take only from a secure origin did not come over plain http. */
export function* checkSecureOnly(response: Message): Iterable<MessageIssue> {
  if (!response.url || !isExposed(response.url)) return;
  for (const header of [AcceptCh, ReportingEndpoints]) {
    const field = lineOf(response, header);
    if (field) yield issue("needs-https", field, { reference: header.reference });
  }
}

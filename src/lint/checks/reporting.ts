// Whether the reports that a policy asks for have a place to go (Reporting API §3).
import {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
  CrossOriginEmbedderPolicy,
  CrossOriginEmbedderPolicyReportOnly,
  CrossOriginOpenerPolicy,
  CrossOriginOpenerPolicyReportOnly,
  IntegrityPolicy,
  IntegrityPolicyReportOnly,
  Nel,
  PermissionsPolicy,
  PermissionsPolicyReportOnly,
  ReportingEndpoints,
  ReportTo,
} from "../../headers/shipped.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { absoluteUrl, isUnreadable, lineOf, type Message, typedValue } from "../message.js";
import { mayBePage } from "./pages.js";
import { isExposed } from "./target.js";

type Naming = readonly [header: { readonly name: string }, endpoints: readonly (string | undefined)[]];

const isolationHeaders = [
  CrossOriginEmbedderPolicy,
  CrossOriginEmbedderPolicyReportOnly,
  CrossOriginOpenerPolicy,
  CrossOriginOpenerPolicyReportOnly,
];

/** The endpoints that each policy of a page names. */
function* namedEndpoints(page: Message): Iterable<Naming> {
  for (const header of [ContentSecurityPolicy, ContentSecurityPolicyReportOnly])
    yield [header, (typedValue(page, header) ?? []).map((policy) => policy["report-to"]?.[0])];
  for (const header of isolationHeaders) yield [header, [typedValue(page, header)?.reportTo]];
  for (const header of [PermissionsPolicy, PermissionsPolicyReportOnly])
    yield [header, Object.values(typedValue(page, header) ?? {}).map(({ reportTo }) => reportTo)];
  for (const header of [IntegrityPolicy, IntegrityPolicyReportOnly])
    yield [header, typedValue(page, header)?.endpoints ?? []];
}

function groupsOf(response: Message): string[] {
  return (typedValue(response, ReportTo) ?? []).map(({ group = "default" }) => group);
}

/** Each endpoint that a page's policies name is defined, in Reporting-Endpoints or in the older Report-To. */
export function* checkEndpointNames(response: Message): Iterable<MessageIssue> {
  if (!mayBePage(response) || isUnreadable(response, ReportingEndpoints) || isUnreadable(response, ReportTo)) return;
  const defined = new Set([...Object.keys(typedValue(response, ReportingEndpoints) ?? {}), ...groupsOf(response)]);
  for (const [header, names] of namedEndpoints(response)) {
    if (names.some((name) => name !== undefined && !defined.has(name)))
      yield issue("unknown-endpoint", lineOf(response, header));
  }
}

/** NEL names a group of Report-To. Browsers remember groups, so one that is not here may have come earlier. */
export function* checkNetworkErrorGroup(response: Message): Iterable<MessageIssue> {
  const { maxAge, reportTo } = typedValue(response, Nel) ?? {};
  if (!maxAge || reportTo === undefined || isUnreadable(response, ReportTo)) return;
  if (groupsOf(response).includes(reportTo)) return;
  yield issue("unknown-endpoint", lineOf(response, Nel), {
    message: "this response defines no such group, so reports are lost unless an earlier one did",
    fix: "Define the group in Report-To, under the name that report_to gives.",
    reference: Nel.reference,
  });
}

function isInsecure(endpoint: string): boolean {
  const url = absoluteUrl(endpoint);
  return url !== undefined && isExposed(url);
}

/** No endpoint is a URL of plain http. */
export function* checkEndpointUrls(response: Message): Iterable<MessageIssue> {
  if (Object.values(typedValue(response, ReportingEndpoints) ?? {}).some(isInsecure))
    yield issue("insecure-endpoint", lineOf(response, ReportingEndpoints));
  if (typedValue(response, ReportTo)?.some(({ endpoints }) => endpoints.some(({ url }) => isInsecure(url))))
    yield issue("insecure-endpoint", lineOf(response, ReportTo));
}

/** A policy that only reports says where to. */
export function* checkReportOnly(response: Message): Iterable<MessageIssue> {
  const policies = typedValue(response, ContentSecurityPolicyReportOnly) ?? [];
  if (mayBePage(response) && policies.some((policy) => !policy["report-to"] && !policy["report-uri"]))
    yield issue("csp-reports-nowhere", lineOf(response, ContentSecurityPolicyReportOnly));
}

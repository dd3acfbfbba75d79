import { activateStorageAccess } from "../../../../grammar/rules/fetch-metadata/activate-storage-access.js";
import { secPurpose } from "../../../../grammar/rules/fetch-metadata/sec-purpose.js";
import { crossOriginOpenerPolicy } from "../../../../grammar/rules/isolation/cross-origin-policies.js";
import { documentPolicy } from "../../../../grammar/rules/isolation/document-policy.js";
import { permissionsPolicy } from "../../../../grammar/rules/isolation/permissions-policy.js";
import { integrityPolicy } from "../../../../grammar/rules/policy/integrity-policy.js";
import { networkErrorPolicy, reportGroup } from "../../../../grammar/rules/policy/reporting.js";
import { transportSecurityPolicy } from "../../../../grammar/rules/policy/strict-transport-security.js";
import { robotsFlags } from "../../../../grammar/rules/policy/x-robots-tag.js";
import * as h from "../../../headers/shipped.js";
import { directivesOf, keysOf, parametersOf } from "../grammar-words.js";
import { near, oneOf, vocabulary } from "../vocabulary.js";
import { destinations, features, referrerPolicies } from "../words/browsers.js";
import { cspDirectives, cspValuesOf } from "../words/csp.js";
import { headerNames } from "../words/names.js";
import { member, named, type Place, plain, type Row, rows } from "./row.js";

const exactCase = { caseSensitive: true };

const openerPolicies = [h.CrossOriginOpenerPolicy, h.CrossOriginOpenerPolicyReportOnly];
const embedderPolicies = [h.CrossOriginEmbedderPolicy, h.CrossOriginEmbedderPolicyReportOnly];
const permissionsPolicies = [h.PermissionsPolicy, h.PermissionsPolicyReportOnly];
const integrityPolicies = [h.IntegrityPolicy, h.IntegrityPolicyReportOnly];
const allowlists = vocabulary("origin", [], { confused: { none: "()" } });
const robotsRules = vocabulary("rule", [...robotsFlags, "noarchive"]);

/** The words in the headers of browsers' policies. */
export const policies: readonly Row[][] = [
  rows([h.ContentSecurityPolicy, h.ContentSecurityPolicyReportOnly], (all) =>
    all.flatMap(Object.entries).flatMap(([name, values]): Place[] => [
      [cspDirectives, name],
      [cspValuesOf(name), values],
    ]),
  ),
  named([h.StrictTransportSecurity], directivesOf(transportSecurityPolicy, { closed: true })),
  plain([h.ReferrerPolicy], referrerPolicies),
  member(
    openerPolicies,
    "policy",
    oneOf("opener policy", "same-origin same-origin-allow-popups noopener-allow-popups unsafe-none", {
      ...exactCase,
      others: ["restrict-properties"],
    }),
  ),
  member(embedderPolicies, "policy", oneOf("embedder policy", "require-corp credentialless unsafe-none", exactCase)),
  named([...openerPolicies, ...embedderPolicies], parametersOf(crossOriginOpenerPolicy.shape)),
  rows(permissionsPolicies, (policy) =>
    Object.entries(policy).flatMap(([feature, { allowlist }]): Place[] => [
      [features, feature],
      [allowlists, allowlist],
    ]),
  ),
  named(permissionsPolicies, parametersOf(permissionsPolicy.shape)),
  named([h.DocumentPolicy], parametersOf(documentPolicy.shape)),
  named(integrityPolicies, directivesOf(integrityPolicy.shape)),
  member(integrityPolicies, "blockedDestinations", destinations),
  member(integrityPolicies, "sources", near("source", "inline")),
  plain(
    [h.ClearSiteData],
    oneOf("type of data", "cache cookies storage executionContexts clientHints prefetchCache prerenderCache *", {
      ...exactCase,
      confused: { localstorage: "storage", sessionstorage: "storage", all: "*" },
    }),
  ),
  named([h.Nel], vocabulary("member", keysOf(networkErrorPolicy))),
  member([h.Nel], "requestHeaders", headerNames),
  member([h.Nel], "responseHeaders", headerNames),
  named([h.ReportTo], vocabulary("member", keysOf(reportGroup))),
  rows([h.XRobotsTag], (policy) =>
    [policy, ...Object.values(policy.bots ?? {})].map(({ extensions }) => [robotsRules, extensions]),
  ),
];

/** The words in the headers of fetch metadata and client hints. */
export const fetchMetadata: readonly Row[][] = [
  plain([h.SecFetchDest], destinations),
  plain([h.SecFetchMode], near("mode", "cors navigate no-cors same-origin websocket")),
  plain([h.SecFetchSite], near("relation to the site", "cross-site same-origin same-site none")),
  plain([h.SecFetchStorageAccess], near("status", "none inactive active")),
  member([h.SecPurpose], "purpose", near("purpose", "prefetch")),
  named([h.SecPurpose], parametersOf(secPurpose.shape)),
  member([h.ActivateStorageAccess], "action", oneOf("action", "load retry", exactCase)),
  named([h.ActivateStorageAccess], parametersOf(activateStorageAccess.shape)),
  plain(
    [h.SecChUaPlatform],
    vocabulary("platform", ["Android", "Chrome OS", "Fuchsia", "iOS", "Linux", "macOS", "Windows"], {
      others: ["ChromeOS"],
    }),
  ),
  plain([h.SecChUaFormFactors], near("form factor", "Desktop Automotive Mobile Tablet XR EInk Watch")),
];

import type { MessageIssue } from "../codes/index.js";
import type { Message } from "../message.js";
import { checkCookieFlags } from "../security/cookies.js";
import { checkCsp } from "../security/csp.js";
import { checkHsts } from "../security/hsts.js";
import { checkFraming, checkNosniff, checkOpenPolicies, checkReferrer } from "../security/policies.js";
import { checkCacheControl, checkDirectiveDirection, checkInvalidation, checkTimes } from "./caching.js";
import { checkConditions, checkRange, conditions } from "./conditions.js";
import { checkBody, checkBoundary, checkCodingAccepted, checkFilename, checkTypeName } from "./content.js";
import { checkCookieLifetimes, checkCookieOrigin } from "./cookies.js";
import { checkCors } from "./cors.js";
import { checkLength, checkTransferCodings } from "./framing.js";
import { checkConnectionHeaders, checkPseudoHeaders } from "./http2.js";
import { checkLinks } from "./links.js";
import { checkObsolete, checkRetirement } from "./obsolete.js";
import { checkEndpointNames, checkEndpointUrls, checkNetworkErrorGroup, checkReportOnly } from "./reporting.js";
import { checkPartialContent, checkRangeAnswer, checkStatus, checkUnsatisfiedRange } from "./status.js";
import { checkSharedCookies, explainStorage } from "./storage.js";
import { checkCredentials, checkHost, checkMethod } from "./target.js";
import { checkSecureOnly, checkTransportSecurity } from "./transport.js";
import { checkVary, checkVaryStar } from "./vary.js";

type Check = (message: Message) => Iterable<MessageIssue>;

const nothing: readonly MessageIssue[] = [];

/**
 * A check that has something to say only where one of these headers is there. `validating` runs the checks of a request
 * on every call, and even to start one costs more than to look.
 */
function about(keys: readonly string[], check: Check): Check {
  return (message) => {
    for (const key of keys) if (message.byKey.has(key)) return check(message);
    return nothing;
  };
}

/** A check for HTTP/2 and HTTP/3. Pseudo-headers imply a version too. */
function versioned(check: Check): Check {
  return (message) => (message.version === undefined ? nothing : check(message));
}

const sharedChecks: readonly Check[] = [
  versioned(checkPseudoHeaders),
  versioned(checkConnectionHeaders),
  about(["content-length"], checkLength),
  about(["transfer-encoding"], checkTransferCodings),
  checkBody,
  about(["content-type"], checkBoundary),
  about(["content-type"], checkTypeName),
  about(["cache-control"], checkCacheControl),
  about(["cache-control"], checkDirectiveDirection),
];

const ownChecks: Record<Message["kind"], readonly Check[]> = {
  request: [
    checkMethod,
    checkHost,
    checkCredentials,
    about(["range", "if-range"], checkRange),
    about(conditions, checkConditions),
  ],
  response: [
    checkStatus,
    checkPartialContent,
    checkUnsatisfiedRange,
    checkCors,
    checkCookieOrigin,
    checkCookieLifetimes,
    checkRangeAnswer,
    checkCodingAccepted,
    checkFilename,
    checkLinks,
    checkTimes,
    checkInvalidation,
    checkSharedCookies,
    checkVary,
    checkVaryStar,
    checkTransportSecurity,
    checkSecureOnly,
    checkEndpointNames,
    checkNetworkErrorGroup,
    checkEndpointUrls,
    checkReportOnly,
    checkObsolete,
    checkRetirement,
    explainStorage,
  ],
};

const securityChecks: readonly Check[] = [
  checkCsp,
  checkHsts,
  checkNosniff,
  checkFraming,
  checkReferrer,
  checkOpenPolicies,
  checkCookieFlags,
];

/** What is wrong between the headers of a message, or between them and the rest of it. */
export function checkWhole(
  message: Message,
  options: { readonly security?: boolean | undefined } = {},
): MessageIssue[] {
  const wanted = options.security && message.kind === "response" ? securityChecks : [];
  const issues: MessageIssue[] = [];
  for (const checks of [sharedChecks, ownChecks[message.kind], wanted]) {
    for (const check of checks) {
      const found = check(message);
      if (found !== nothing) for (const each of found) issues.push(each);
    }
  }
  return issues;
}

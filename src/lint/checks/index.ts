import type { MessageIssue } from "../codes/index.js";
import type { Message } from "../message.js";
import { checkCookieFlags } from "../security/cookies.js";
import { checkCsp } from "../security/csp.js";
import { checkHsts } from "../security/hsts.js";
import { checkFraming, checkNosniff, checkOpenPolicies, checkReferrer } from "../security/policies.js";
import { checkCacheControl, checkDirectiveDirection, checkInvalidation, checkTimes } from "./caching.js";
import { checkConditions, checkRange } from "./conditions.js";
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

const sharedChecks: readonly Check[] = [
  checkPseudoHeaders,
  checkConnectionHeaders,
  checkLength,
  checkTransferCodings,
  checkBody,
  checkBoundary,
  checkTypeName,
  checkCacheControl,
  checkDirectiveDirection,
];

const ownChecks: Record<Message["kind"], readonly Check[]> = {
  request: [checkMethod, checkHost, checkCredentials, checkRange, checkConditions],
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
  return [...sharedChecks, ...ownChecks[message.kind], ...wanted].flatMap((each) => [...each(message)]);
}

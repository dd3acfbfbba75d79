import type { MessageIssue } from "../codes/index.js";
import type { Message } from "../message.js";
import { checkCookieOrigin, checkCors } from "./browsers.js";
import { checkCacheControl } from "./caching.js";
import { checkConditions, checkRange } from "./conditions.js";
import { checkBody, checkBoundary } from "./content.js";
import { checkLength, checkTransferCodings } from "./framing.js";
import { checkConnectionHeaders, checkPseudoHeaders } from "./http2.js";
import { checkPartialContent, checkStatus, checkUnsatisfiedRange } from "./status.js";
import { checkCredentials, checkHost, checkMethod } from "./target.js";

type Check = (message: Message) => Iterable<MessageIssue>;

const sharedChecks: readonly Check[] = [
  checkPseudoHeaders,
  checkConnectionHeaders,
  checkLength,
  checkTransferCodings,
  checkBody,
  checkBoundary,
  checkCacheControl,
];

const ownChecks: Record<Message["kind"], readonly Check[]> = {
  request: [checkMethod, checkHost, checkCredentials, checkRange, checkConditions],
  response: [checkStatus, checkPartialContent, checkUnsatisfiedRange, checkCors, checkCookieOrigin],
};

const securityChecks: readonly Check[] = [];

/** What is wrong between the headers of a message, or between them and the rest of it. */
export function checkWhole(
  message: Message,
  options: { readonly security?: boolean | undefined } = {},
): MessageIssue[] {
  const wanted = options.security && message.kind === "response" ? securityChecks : [];
  return [...sharedChecks, ...ownChecks[message.kind], ...wanted].flatMap((each) => [...each(message)]);
}

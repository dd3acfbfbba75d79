import type { CodeTable } from "./table.js";

/** Where a message breaks the rules of HTTP itself. */
export const protocolCodes = {
  "invalid-start-line": ["error", "RFC 9112 §2.1", "the first line is no request line or status line"],
  "invalid-target": ["warning", "RFC 9112 §3.2", "the target is no valid URI; percent-encode the character"],
  "invalid-method": ["error", "RFC 9110 §9.1", "a method must be a token"],
  "invalid-status": ["error", "RFC 9110 §15", "a status must be from 100 to 599"],
  "invalid-line": ["error", "RFC 9112 §5", "a header line must be a name, a colon and a value"],
  "space-before-colon": ["error", "RFC 9112 §5.1", "no space may stand between a name and its colon"],
  "folded-line": ["error", "RFC 9112 §5.2", "a value must not continue on the next line"],

  "invalid-name": ["error", "RFC 9110 §5.1", "a header's name must be a token"],
  "invalid-value": ["error", "RFC 9110 §5.5", "a value must be Latin-1 text without control characters"],
  "non-ascii-value": ["warning", "RFC 9110 §5.5", "recipients differ on what characters beyond ASCII mean"],
  "repeated-header": ["error", "RFC 9110 §5.3", "this header may be sent only once"],
  "wrong-direction": ["warning", "RFC 9110 §6.3", "this header has no meaning in this kind of message"],
  "deprecated-header": ["warning", "RFC 9110 §16.3.1", "this header is deprecated"],

  "missing-host": ["error", "RFC 9112 §3.2", "the request must name its host"],
  "host-mismatch": ["error", "RFC 9110 §7.2", "Host must be the host and port of the target"],
  "insecure-credentials": ["error", "RFC 9110 §17.16.1", "credentials sent over plain http can be read on the way"],
  "credentials-in-url": ["error", "RFC 9110 §4.2.4", "the target must not hold a user name or password"],

  "length-with-transfer-encoding": ["error", "RFC 9112 §6.2", "Content-Length must not stand beside Transfer-Encoding"],
  "length-mismatch": ["error", "RFC 9110 §8.6", "Content-Length must be the size of the body in bytes"],
  "chunked-not-last": ["error", "RFC 9112 §6.1", "chunked must be the last transfer coding, and come only once"],
  "forbidden-framing": ["error", "RFC 9112 §6.1", "this message must not have this header"],
  "connection-header": ["error", "RFC 9113 §8.2.2", "HTTP/2 and HTTP/3 forbid headers about the connection"],
  "invalid-pseudo-header": ["error", "RFC 9113 §8.3", "this pseudo-header is unknown, repeated or out of place"],
  "missing-pseudo-header": ["error", "RFC 9113 §8.3", "a pseudo-header that this message needs is missing"],

  "missing-content-type": ["warning", "RFC 9110 §8.3", "a body should have a Content-Type"],
  "unexpected-body": ["warning", "RFC 9110 §9.3.1", "a body has no meaning with this method, and may be refused"],
  "forbidden-body": ["error", "RFC 9110 §6.4.1", "this response cannot have a body"],
  "missing-boundary": ["error", "RFC 2046 §5.1.1", "a multipart type needs a boundary parameter"],

  "void-range": ["warning", "RFC 9110 §14.2", "Range is ignored with this method"],
  "void-condition": ["warning", "RFC 9110 §13.2.1", "this condition is ignored with this method"],
  "overridden-condition": ["info", "RFC 9110 §13.2.2", "a date is ignored beside a condition on entity tags"],
  "if-range-without-range": ["error", "RFC 9110 §13.1.5", "If-Range must not be sent without Range"],

  "missing-challenge": ["error", "RFC 9110 §11.6.1", "this status needs a challenge"],
  "missing-allow": ["error", "RFC 9110 §15.5.6", "a 405 response must have Allow"],
  "missing-upgrade": ["error", "RFC 9110 §7.8", "a 101 or 426 response must have Upgrade"],
  "missing-location": ["warning", "RFC 9110 §15.4", "a redirect should have Location"],
  "missing-content-range": ["error", "RFC 9110 §15.3.7", "a 206 response must say which range it holds"],
  "content-range-mismatch": ["error", "RFC 9110 §15.3.7", "Content-Range does not describe this response"],
  "missing-complete-length": ["warning", "RFC 9110 §15.5.17", "a 416 response should have Content-Range: bytes */size"],

  "conflicting-directives": ["warning", "RFC 9111 §5.2", "two cache directives contradict each other"],
  "cors-wildcard-origin": ["error", "Fetch §3.3.5", "browsers refuse the origin * for a request with credentials"],
  "cors-wildcard-list": ["warning", "Fetch §3.3.5", "for a request with credentials * is a name, and no wildcard"],
  "cookie-foreign-domain": ["error", "RFC 6265bis §5.7", "browsers drop a cookie whose Domain does not cover the host"],
  "cookie-insecure-origin": ["error", "RFC 6265bis §5.7", "browsers drop a Secure cookie that comes over plain http"],
} as const satisfies CodeTable;

export * from "./checked.js";
export type { LiteralOptions } from "./combinators/characters.js";
export {
  Ahead,
  Alias,
  Digits,
  End,
  type Fault,
  Literal,
  Loosened,
  Lowercased,
  type NamedRule,
  Not,
  Ows,
  type Reading,
  type Rule,
  Rws,
  type Silent,
  Skip,
  Text,
  Tolerated,
  type ValueOf,
  Within,
} from "./combinators/index.js";
export type { Shape as NodeShape } from "./combinators/rule.js";
export { quotedPair } from "./combinators/tokens.js";
export { compile } from "./engine/compile/index.js";
export { consume, consumePrefix, ParseError, type ParseNode, parse, parsePrefix } from "./engine/parse.js";
export { toAbnf } from "./engine/print.js";
export { GrammarError } from "./engine/validate.js";
export { authParam, authScheme, challenge, credentials, token68 } from "./rules/auth/schemes.js";
export { cacheDirective } from "./rules/caching/cache-control.js";
export { pragmaDirective } from "./rules/caching/pragma.js";
export { warningValue } from "./rules/caching/warning.js";
export { entityTag, etagc, opaqueTag } from "./rules/conditions/etag.js";
export { connectionOption } from "./rules/connection/connection.js";
export { expectation } from "./rules/connection/expect.js";
export { tCodings, transferCoding, transferParameter } from "./rules/connection/transfer-codings.js";
export { protocol } from "./rules/connection/upgrade.js";
export { receivedBy, receivedProtocol } from "./rules/connection/via.js";
export { contentCoding } from "./rules/content/content-encoding.js";
export { delaySeconds } from "./rules/dates/retry-after.js";
export { linkValue, relationType } from "./rules/links/link.js";
export { chunkExt, chunkExtName, chunkExtVal, chunkSize, lastChunk } from "./rules/messages/chunks.js";
export { fieldLine, fieldValue, obsFold, trailerSection } from "./rules/messages/field-lines.js";
export {
  absoluteForm,
  asteriskForm,
  authorityForm,
  httpVersion,
  originForm,
  reasonPhrase,
  requestLine,
  requestTarget,
  startLine,
  statusCode,
  statusLine,
} from "./rules/messages/start-line.js";
export { mediaRange } from "./rules/negotiation/accept.js";
export { codings } from "./rules/negotiation/weighted.js";
export { acceptableRanges } from "./rules/ranges/accept-ranges.js";
export { rangeResp, unsatisfiedRange } from "./rules/ranges/content-range.js";
export {
  intRange,
  otherRange,
  rangeSet,
  rangeSpec,
  rangesSpecifier,
  rangeUnit,
  suffixRange,
} from "./rules/ranges/range.js";
export { sfDictionary, sfItem, sfList } from "./rules/structured-fields/fields.js";
export { ctext, obsText, qdtext, tchar } from "./rules/syntax/characters.js";
export { httpDate, imfFixdate, timeOfDay } from "./rules/syntax/dates.js";
export { extValue } from "./rules/syntax/ext-value.js";
export { languageRange, languageTag } from "./rules/syntax/languages.js";
export { List } from "./rules/syntax/lists.js";
export { mailbox } from "./rules/syntax/mail.js";
export { addrSpec, angleAddr, displayName, domain, localPart, nameAddr } from "./rules/syntax/mailbox-parts.js";
export { mediaType, parameter, parameters } from "./rules/syntax/media-types.js";
export { deltaSeconds } from "./rules/syntax/numbers.js";
export { asctimeDate, obsDate, rfc850Date } from "./rules/syntax/obsolete-dates.js";
export { parameterValue } from "./rules/syntax/parameters.js";
export { product } from "./rules/syntax/products.js";
export { fieldName, method, pseudonym } from "./rules/syntax/tokens.js";
export { qvalue, weight } from "./rules/syntax/weights.js";
export { badWhitespace as bws } from "./rules/syntax/whitespace.js";
export { absolutePath, httpsUri, httpUri, uriHost } from "./rules/uri/http-uri.js";
export { ipLiteral, ipv4Address, ipv6Address } from "./rules/uri/ip-addresses.js";
export {
  absoluteUri,
  authority,
  fragment,
  hierPart,
  host,
  partialUri,
  pathAbempty,
  pctEncoded,
  port,
  query,
  regName,
  relativePart,
  relativeRef,
  scheme,
  segment,
  uri,
  uriReference,
  userinfo,
} from "./rules/uri/uri.js";
export { Typical } from "./typical.js";

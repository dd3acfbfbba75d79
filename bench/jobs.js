// The fourteen jobs. Each has the package that does it today, and a contestant for each side as `[run, inputs]`.
import cacheControlParser from "cache-control-parser";
import * as contentDisposition from "content-disposition";
import * as contentType from "content-type";
import * as cookie from "cookie";
import fresh from "fresh";
import LinkHeader from "http-link-header";
import Negotiator from "negotiator";
import proxyAddr from "proxy-addr";
import rangeParser from "range-parser";
import typeIs from "type-is";
import {
  Accept,
  AcceptEncoding,
  AcceptLanguage,
  CacheControl,
  ContentDisposition,
  ContentType,
  Cookie,
  cookieMap,
  evaluatePreconditions,
  IfNoneMatch,
  Link,
  matchMediaType,
  negotiateEncoding,
  negotiateLanguage,
  negotiateMediaType,
  Range,
  resolveRanges,
  SetCookie,
  XForwardedFor,
} from "../dist/index.js";
import { behindProxies } from "../dist/server.js";
import { survives } from "./peers.js";
import { incomingMessages } from "./requests.js";
import { draw } from "./traffic.js";

const requests = await incomingMessages();

const asIs = (text) => text;
const [undecoded, unencoded] = [{ decode: asIs }, { encode: asIs }];
const mediaTypes = ["application/json", "text/html", "text/plain"];
const encodings = ["br", "gzip", "identity"];
const languages = ["de", "en", "fr"];
const patterns = ["application/json", "application/*+json", "text/*"];
const fileSize = 1_000_000;

const trust = ["10.0.0.0/8", "::1"];
const clientOf = behindProxies({ header: XForwardedFor, trust });
const isTrusted = proxyAddr.compile(trust);
for (const req of requests) req.socket = { remoteAddress: "10.0.0.1" };

/** Every other request names the current version. Each side gets that version in its own form. */
const revalidations = requests.map((req, index) => {
  const other = requests[index % 2 === 0 ? index : index - 1];
  const etag = Buffer.from(other.headers["if-none-match"]).toString();
  return { req, validators: { etag: IfNoneMatch.parse(etag)[0] }, responseHeaders: { etag } };
});

function reading(name, peer, ours, theirs, inputs = requests) {
  return { name, peer, ours: [ours, inputs], theirs: [theirs, inputs] };
}

/** Each side writes the values that it read from the same texts, where both can. */
function writing(header, peer, read, write) {
  const texts = draw(header.name).filter((text) =>
    survives(() => [header.format(header.parse(text)), write(read(text))]),
  );
  return {
    name: `Write ${header.name}`,
    peer,
    ours: [header.format, texts.map((text) => header.parse(text))],
    theirs: [write, texts.map((text) => read(text))],
  };
}

export const jobs = [
  reading(
    "Read Content-Type",
    "content-type",
    (req) => ContentType.get(req),
    (req) => contentType.parse(req.headers["content-type"]),
  ),
  reading(
    "Match a media type",
    "type-is",
    (req) => matchMediaType(ContentType.get(req), patterns),
    (req) => typeIs.is(req.headers["content-type"], patterns),
  ),
  reading(
    "Negotiate a media type",
    "negotiator",
    (req) => negotiateMediaType(Accept.get(req), mediaTypes),
    (req) => new Negotiator(req).mediaType(mediaTypes),
  ),
  reading(
    "Negotiate an encoding",
    "negotiator",
    (req) => negotiateEncoding(AcceptEncoding.get(req), encodings),
    (req) => new Negotiator(req).encoding(encodings),
  ),
  reading(
    "Negotiate a language",
    "negotiator",
    (req) => negotiateLanguage(AcceptLanguage.get(req), languages),
    (req) => new Negotiator(req).language(languages),
  ),
  reading(
    "Find a cookie",
    "cookie",
    (req) => cookieMap(Cookie.get(req)).sid,
    (req) => cookie.parseCookie(req.headers.cookie, undecoded).sid,
  ),
  reading(
    "Evaluate preconditions",
    "fresh",
    ({ req, validators }) => evaluatePreconditions(req, validators),
    ({ req, responseHeaders }) => fresh(req.headers, responseHeaders),
    revalidations,
  ),
  reading(
    "Resolve a range",
    "range-parser",
    (req) => resolveRanges(Range.get(req), fileSize),
    (req) => rangeParser(fileSize, req.headers.range, { combine: true }),
  ),
  reading(
    "Find the client's address",
    "proxy-addr",
    (req) => clientOf(req, req.socket.remoteAddress),
    (req) => proxyAddr(req, isTrusted),
  ),
  writing(
    SetCookie,
    "cookie",
    (text) => cookie.parseSetCookie(text, undecoded),
    (value) => cookie.stringifySetCookie(value, unencoded),
  ),
  writing(ContentType, "content-type", contentType.parse, contentType.format),
  writing(CacheControl, "cache-control-parser", cacheControlParser.parse, cacheControlParser.stringify),
  writing(ContentDisposition, "content-disposition", contentDisposition.parse, contentDisposition.format),
  writing(Link, "http-link-header", LinkHeader.parse, (value) => value.toString()),
];

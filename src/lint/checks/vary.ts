// Whether Vary names what the response was chosen by (RFC 9110 §12.5.5).
import {
  Accept,
  AcceptLanguage,
  AccessControlAllowOrigin,
  CacheControl,
  ContentEncoding,
  ContentLanguage,
  ContentType,
  Origin,
  Vary,
} from "../../headers/shipped.js";
import { negotiateLanguage } from "../../semantics/negotiation.js";
import { issue, type MessageIssue } from "../codes/index.js";
import { lineOf, type Message, placeOf, typedValue } from "../message.js";
import { corsRequestOf } from "./cross-origin.js";
import { mayBePage } from "./pages.js";
import { keepingOf } from "./storage.js";

/** A request header that a response shows signs of depending on. */
interface Dependence {
  readonly name: string;
  readonly shows: (response: Message) => boolean;
  /** Whether a browser's own cache can go wrong too. One browser sends the same preferences each time. */
  readonly harmsBrowsers?: true;
  /** Whether the signs are also those of a response that is the same for all. */
  readonly isDoubtful?: true;
  readonly harm: string;
}

function isCoded(response: Message, codings: readonly string[]): boolean {
  return typedValue(response, ContentEncoding)?.some((coding) => codings.includes(coding)) ?? false;
}

/** An origin that differs from the request's is a fixed one, which needs no Vary. */
function echoesOrigin(response: Message): boolean {
  const allowed = typedValue(response, AccessControlAllowOrigin);
  if (!allowed || allowed === "*") return false;
  if (!response.request) return true;
  const request = corsRequestOf(response);
  return request !== undefined && lineOf(request, Origin)?.value === lineOf(response, AccessControlAllowOrigin)?.value;
}

/** Whether a newer image format, which the request names, came from the URL of an older one. */
function isConvertedImage(response: Message): boolean {
  const { request, url, target } = response;
  const type = typedValue(response, ContentType)?.mediaType ?? "";
  const format = /^image\/(avif|webp|jxl)$/.exec(type)?.[1];
  const address = (url ? url.pathname + url.search : (target ?? "")).toLowerCase();
  if (!request || !format || address.includes(format) || !/\.(?:jpe?g|png|gif)(?:\?|$)/.test(address)) return false;
  return typedValue(request, Accept)?.some(({ mediaType }) => mediaType === type) ?? false;
}

/** Whether the response is in the request's language, although the URL does not name that. */
function followsLanguage(response: Message): boolean {
  const { request, url, target = "" } = response;
  const wanted = request && typedValue(request, AcceptLanguage);
  const [language, another] = typedValue(response, ContentLanguage) ?? [];
  if (!wanted || !language || another || !negotiateLanguage(wanted, [language])) return false;
  const isText = mayBePage(response) || /json$/.test(typedValue(response, ContentType)?.mediaType ?? "");
  const words = (url?.href ?? target).toLowerCase().split(/[^a-z]+/);
  return isText && !words.includes(language.toLowerCase().split("-")[0] ?? "");
}

const dependences: readonly Dependence[] = [
  {
    name: "Accept-Encoding",
    shows: (response) => isCoded(response, ["gzip", "x-gzip", "deflate", "compress", "br", "zstd", "dcb", "dcz"]),
    harm: "a shared cache may give this coded body to a client that cannot decode it",
  },
  {
    name: "Available-Dictionary",
    shows: (response) => isCoded(response, ["dcb", "dcz"]),
    harmsBrowsers: true,
    harm: "a cache may give this body to a client that lacks its dictionary",
  },
  {
    name: "Origin",
    shows: echoesOrigin,
    harmsBrowsers: true,
    harm: "if the allowed origin follows the request, a cache may give it to a page of another origin",
  },
  {
    name: "Accept",
    shows: isConvertedImage,
    harm: "a shared cache may give this converted image to a client that cannot show it",
  },
  {
    name: "Accept-Language",
    shows: followsLanguage,
    isDoubtful: true,
    harm: "if the language follows the request, a shared cache may give it to readers of another",
  },
];

/** A response that caches may reuse names in Vary each request header that it depends on. */
export function* checkVary(response: Message): Iterable<MessageIssue> {
  const named = typedValue(response, Vary) ?? [];
  for (const { name, shows, harmsBrowsers, isDoubtful, harm } of dependences) {
    if (named.includes(name.toLowerCase()) || !shows(response)) continue;
    const keepings = (harmsBrowsers ? [true, false] : [true]).flatMap(
      (shared) => keepingOf(response, { shared }) ?? [],
    );
    const isFresh = keepings.some(({ lifetime }) => lifetime > 0);
    if (!isFresh && !keepings.some(({ isGuessed }) => isGuessed)) continue;
    const found = issue("missing-vary", placeOf(response, Vary), { message: harm, fix: `Add ${name} to Vary.` });
    // With no lifetime at all, only a cache that has a default of its own reuses the response.
    yield isFresh && !isDoubtful ? found : { ...found, severity: "info" };
  }
}

/** A star in Vary is no way to say "any header": it ends all reuse, which no-store and no-cache say on purpose. */
export function* checkVaryStar(response: Message): Iterable<MessageIssue> {
  const { noStore, noCache, maxAge } = typedValue(response, CacheControl) ?? {};
  if (typedValue(response, Vary)?.includes("*") && !noStore && noCache !== true && maxAge !== 0)
    yield issue("vary-star", lineOf(response, Vary));
}

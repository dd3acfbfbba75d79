// What a browser does with a response, which decides the policies that count in it.
import { Accept, ContentDisposition, ContentLength, ContentType, SecFetchDest } from "../../headers/shipped.js";
import { isUnreadable, type Message, typedValue } from "../message.js";

const pageTypes = ["text/html", "application/xhtml+xml"];
const pageDestinations = ["document", "iframe", "frame", "fencedframe", "embed", "object"];

/**
 * What the browser wanted the response for, where the request shows it. Browsers send no Sec-Fetch-Dest over plain http,
 * so without it Accept has to tell a page from what a page loads, which is "empty" here.
 */
export function destinationOf({ request }: Message): SecFetchDest | undefined {
  if (!request) return undefined;
  const stated = typedValue(request, SecFetchDest);
  const accepted = typedValue(request, Accept)?.map(({ mediaType }) => mediaType);
  if (stated || !accepted) return stated;
  if (pageTypes.every((type) => accepted.includes(type))) return "document";
  const isFromPage = request.byKey.has("referer") && !accepted.includes("text/html");
  return isFromPage || request.byKey.has("x-requested-with") ? "empty" : undefined;
}

/** Whether the response has content that a browser uses: it is no redirect, no 304, no preflight, and not empty. */
export function deliversContent(response: Message): boolean {
  const { status = 200, method } = response;
  const hasContent = status >= 400 || (status >= 200 && status < 300 && status !== 204 && status !== 205);
  // Some servers answer every HEAD with a length of 0.
  const isEmpty = method !== "HEAD" && typedValue(response, ContentLength) === 0;
  return hasContent && !isEmpty && method !== "OPTIONS" && method !== "CONNECT";
}

/** Whether nothing speaks against a browser showing the response as a page. */
export function mayBePage(response: Message): boolean {
  if (isUnreadable(response, ContentType)) return false;
  const type = typedValue(response, ContentType)?.mediaType ?? "text/html";
  const isDownload = typedValue(response, ContentDisposition)?.type === "attachment";
  const isShown = pageDestinations.includes(destinationOf(response) ?? "document");
  return deliversContent(response) && pageTypes.includes(type) && isShown && !isDownload;
}

/** Whether the response is known to be a page, by its type or by what was asked for. */
export function isPage(response: Message): boolean {
  return mayBePage(response) && (response.byKey.has("content-type") || destinationOf(response) !== undefined);
}

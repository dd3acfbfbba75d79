// Whether a request is one to which a browser applies CORS (Fetch §3.3.2).
import { ContentType, Origin, SecFetchMode, SecFetchSite } from "../../headers/shipped.js";
import { parseUrl } from "../../semantics/urls.js";
import { fieldOf, type Message, typedValue } from "../message.js";
import { destinationOf } from "./pages.js";

/** What a form or a beacon can send. Those have an Origin too, and need no leave. */
const formTypes = ["application/x-www-form-urlencoded", "multipart/form-data", "text/plain", "text/ping"];

/** Whether the request asks leave for another. */
export function isPreflight(request: Message): boolean {
  return (request.method ?? "OPTIONS") === "OPTIONS" && request.byKey.has("access-control-request-method");
}

function isSameOrigin(response: Message, request: Message): boolean {
  const site = typedValue(request, SecFetchSite);
  if (site) return site === "same-origin";
  const origin = parseUrl(fieldOf(request, "origin")?.value ?? "");
  // Node's request has no whole URL.
  const host = response.url ? undefined : fieldOf(request, "host")?.value.toLowerCase();
  return origin !== undefined && (origin.origin === response.url?.origin || origin.host === host);
}

function mayBeForm(request: Message): boolean {
  const type = typedValue(request, ContentType)?.mediaType;
  return request.method === "POST" && (type === undefined || formTypes.includes(type));
}

/** The request of a response, where it is known and a browser would hold the response to CORS. */
export function corsRequestOf(response: Message): Message | undefined {
  const { request } = response;
  const origin = request && typedValue(request, Origin);
  if (!request || !origin) return undefined;
  // An extension's permissions take the place of CORS.
  if (origin !== "null" && origin.scheme.endsWith("-extension")) return undefined;
  if (isPreflight(request)) return request;
  if (isSameOrigin(response, request) || request.byKey.has("sec-websocket-version")) return undefined;
  const mode = typedValue(request, SecFetchMode);
  if (mode) return mode === "cors" ? request : undefined;
  // A form's Origin stays on the GET that it is redirected to.
  if (destinationOf(response) === "document") return undefined;
  return mayBeForm(request) && !response.byKey.has("access-control-allow-origin") ? undefined : request;
}

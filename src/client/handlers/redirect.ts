// Following redirects as the Fetch standard does (§4.4, "HTTP-redirect fetch"), in sight of the later handlers.

import { Location } from "../../headers/shipped.js";
import type { Handler } from "../../semantics/handler.js";
import { isWebUrl, withoutFragment } from "../../semantics/urls.js";
import { verified } from "./integrity.js";
import { locationUrl } from "./location.js";
import { changed, discard, located, readdressed } from "./messages.js";
import { checkRange } from "./options.js";
import { isBrowser } from "./platform.js";
import { replay } from "./replay.js";
import { isBoundToOrigin, withoutCredentials } from "./without-credentials.js";

/** How far `redirect` follows, and which headers it keeps from other origins. */
export interface RedirectOptions {
  /** The most redirects to follow for one request. The default is 20. */
  readonly limit?: number | undefined;
  /** Headers that must not reach another origin, besides Authorization, Proxy-Authorization and Cookie. */
  readonly credentialHeaders?: readonly string[] | undefined;
}

const reasons = {
  "too-many-redirects": "there were too many",
  "invalid-location": "its Location is no http or https URL, or holds a user name or password",
  "unrepeatable-body": "it asks for the body again, which was a stream",
  "hidden-redirect": "the platform hides where it leads",
} as const;

/**
 * A redirect that cannot be followed. It is a `TypeError`, as it would be from `fetch`.
 * @example if (error instanceof RedirectError && error.code === "too-many-redirects") console.log(error.response.url);
 */
export class RedirectError extends TypeError {
  override readonly name = "RedirectError";

  constructor(
    readonly code: keyof typeof reasons,
    /** The redirect, with its body cancelled. */
    readonly response: Response,
  ) {
    super(`Cannot follow the redirect: ${reasons[code]}`);
  }
}

const redirectStatuses = [301, 302, 303, 307, 308];
const aboutBody = ["encoding", "language", "location", "type", "length", "digest"].map((name) => `content-${name}`);

function targetOf(response: Response, base: string): URL {
  const url = locationUrl(response.headers.get(Location.name), base);
  if (isWebUrl(url)) return url;
  throw new RedirectError("invalid-location", response);
}

function turnsToGet(status: number, method: string): boolean {
  return status === 303 ? method !== "GET" && method !== "HEAD" : status < 303 && method === "POST";
}

/**
 * Follows redirects (RFC 9110 §15.4), so that the handlers after it see each hop. Credentials stay with their origin.
 * A request whose `redirect` is "manual" or "error" passes untouched. Browsers follow redirects themselves, so there
 * it only refuses to redirect a request that has one of the `credentialHeaders` which they would take along.
 * @example chain([redirect({ credentialHeaders: ["X-Api-Key"] })])
 */
export function redirect({ limit = 20, credentialHeaders = [] }: RedirectOptions = {}): Handler {
  checkRange("limit", limit);
  const takenAlong = credentialHeaders.filter((name) => !isBoundToOrigin(name));
  let hidden: boolean | undefined;

  /** A browser shows no hop, so the only way to keep a header from one is not to follow. */
  async function leaveToBrowser(request: Request, next: (request: Request) => Promise<Response>): Promise<Response> {
    if (!takenAlong.some((name) => request.headers.has(name))) return next(request);
    const response = await next(changed(request, { redirect: "manual" }));
    if (response.type === "opaqueredirect") throw new RedirectError("hidden-redirect", response);
    return response;
  }

  return async (original, next) => {
    if (original.redirect !== "follow") return next(original);
    hidden ??= isBrowser();
    if (hidden) return leaveToBrowser(original, next);
    const { integrity } = original;
    // `integrity` speaks of the last response, and fetch would check each hop against it.
    const asHop: RequestInit = { redirect: "manual", ...(integrity && { integrity: "" }) };
    const replayed = await replay(original);
    let { body } = replayed;
    let request = replayed.copy(asHop);
    for (let count = 0; ; count++) {
      const response = await next(request);
      if (response.type === "opaqueredirect") throw new RedirectError("hidden-redirect", response);
      if (!redirectStatuses.includes(response.status) || !response.headers.has(Location.name)) {
        const url = response.url || withoutFragment(request.url);
        const last = count === 0 ? response : located(response, { url, redirected: true });
        return integrity ? verified(last, integrity) : last;
      }
      discard(response);
      if (count >= limit) throw new RedirectError("too-many-redirects", response);
      const target = targetOf(response, request.url);
      const leaves = target.origin !== new URL(request.url).origin;
      const headers = leaves ? withoutCredentials(request.headers, credentialHeaders) : new Headers(request.headers);
      let { method } = request;
      if (turnsToGet(response.status, method)) {
        [method, body] = ["GET", async () => null];
        for (const name of aboutBody) headers.delete(name);
      }
      if (body === undefined) throw new RedirectError("unrepeatable-body", response);
      request = readdressed(original, target, { method, headers, body: await body(), ...asHop });
    }
  };
}

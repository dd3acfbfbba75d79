import type { CallContext, Handler } from "../../semantics/handler.js";
import { withoutFragment } from "../../semantics/urls.js";
import { unlessAborted } from "../handlers/abort.js";
import { checkRange, maxTimerDelay } from "../handlers/options.js";
import { freshnessLeft } from "./age.js";
import { answer, canAnswer, notCached } from "./answer.js";
import { backgroundRevalidation } from "./background.js";
import { withCacheStatus } from "./cache-status.js";
import { askOrigin, type Exchange } from "./exchange.js";
import { changedUrls, safeMethods } from "./invalidation.js";
import { isCredential, randomId, type Subject } from "./keys.js";
import { memoryStore } from "./memory-store.js";
import { orderOf } from "./order.js";
import { requestDirectives, reuseOf } from "./reuse.js";
import { staleOnError } from "./stale-on-error.js";
import { type CacheStore, guardedStore } from "./store.js";
import { storedResponses } from "./stored-responses.js";

/** Where `cache` keeps responses, and whose they are. */
export interface CacheOptions {
  /** The default is a `memoryStore()`. */
  readonly store?: CacheStore | undefined;
  /**
   * Who the user is. Caches with the same store and partition share responses, where the credentials that they see are
   * the same too. Without one, a cache shares with no other, not even after a restart. A function that gives
   * `undefined` leaves that request uncached.
   */
  readonly partition?:
    | string
    | ((request: Request, context: CallContext | undefined) => string | undefined)
    | undefined;
  /** Headers that tell users apart, besides those with names like Authorization, Cookie and X-Api-Key. */
  readonly credentialHeaders?: readonly string[] | undefined;
  /** The longest body to store. The default is 5 MiB. */
  readonly maxBodyBytes?: number | undefined;
  /** The milliseconds after which a call to the store counts as failed. The default is 1,000. */
  readonly storeTimeout?: number | undefined;
  /** Hears of the failures that no caller sees: those of the store, and of revalidation in the background. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /**
   * Is given each revalidation in the background, on platforms that drop what is still running once a request has been
   * answered. The promise never rejects.
   */
  readonly waitUntil?: ((work: Promise<void>, context: CallContext | undefined) => void) | undefined;
}

/** Why a request that the cache could have answered goes to the origin (RFC 9211 §2.2). */
function reasonToForward({ slot, stored }: Exchange): string {
  if (!slot.found) return slot.knowsUrl ? "miss" : "uri-miss";
  return stored && freshnessLeft(stored) <= 0 ? "stale" : "request";
}

async function forward(request: Request, exchange: Exchange, mayServeStale: boolean): Promise<Response> {
  const { next, stored } = exchange;
  const fwd = reasonToForward(exchange);
  const asking =
    request.method === "GET" ? askOrigin(request, exchange) : next(request).then((response) => ({ response }));
  const { response, ...details } = await (stored && mayServeStale ? staleOnError(request, stored, asking) : asking);
  return withCacheStatus(response, { fwd, ...details });
}

/**
 * A private HTTP cache (RFC 9111), with stale-while-revalidate and stale-if-error (RFC 5861). Put it after the handlers
 * that add headers: it stores nothing where a later one has added credentials, or, without a `partition`, changed
 * anything. The last member of a response's Cache-Status tells what it did.
 * @example chain([credentials(secrets), cache({ store: new Keyv(redis), partition: "billing-service" })])
 */
export function cache(options: CacheOptions = {}): Handler {
  const { store = memoryStore(), partition, maxBodyBytes = 5 * 2 ** 20, storeTimeout = 1000, onError } = options;
  checkRange("maxBodyBytes", maxBodyBytes);
  checkRange("storeTimeout", storeTimeout, maxTimerDelay);
  if ([store.get, store.set, store.delete].some((method) => typeof method !== "function")) {
    throw new TypeError("store must have get, set and delete methods");
  }
  const { waitUntil } = options;
  if (waitUntil !== undefined && typeof waitUntil !== "function") throw new TypeError("waitUntil must be a function");
  const credentialHeaders = (options.credentialHeaders ?? []).map((name) => name.toLowerCase());
  const settings = { credentialHeaders, maxBodyBytes, partitioned: partition !== undefined };
  const report = (error: unknown): undefined => {
    // A listener that fails has nobody left to tell.
    (async () => onError?.(error))().catch(() => {});
  };
  const responses = storedResponses(guardedStore(store, storeTimeout, report), orderOf(store), report);
  const revalidate = backgroundRevalidation();
  // Made on first use, since workers allow no randomness while a module loads.
  let ownPartition: string | undefined;

  function subjectOf(request: Request, context: CallContext | undefined): Subject | undefined {
    ownPartition ??= randomId();
    const name = typeof partition === "function" ? partition(request, context) : (partition ?? ownPartition);
    if (name === undefined) return undefined;
    // Anything else, such as a promise, might look the same for every user.
    if (typeof name !== "string" || name === "") throw new TypeError("A partition must be a string, not empty");
    const headers = new Headers(request.headers);
    const secrets = [...headers].filter(([header]) => isCredential(header, credentialHeaders));
    return { url: withoutFragment(request.url), headers, user: [name, request.credentials, secrets] };
  }

  return async (request, next, context) => {
    const { method, signal } = request;
    if (method !== "GET" && method !== "HEAD") {
      const response = await next(request);
      if (!safeMethods.includes(method)) await Promise.all(changedUrls(request, response).map(responses.invalidate));
      return withCacheStatus(response, { fwd: "method" });
    }

    const asked = requestDirectives(request);
    // A stored body has not been checked against `integrity`.
    const subject = asked.noStore || request.integrity ? undefined : subjectOf(request, context);
    const slot = subject && (await unlessAborted(responses.open(subject), signal));
    if (!slot) return asked.onlyIfCached ? notCached(request) : withCacheStatus(await next(request), { fwd: "bypass" });

    const { found } = slot;
    const stored = found && request.cache !== "reload" && canAnswer(request, found.stored) ? found.stored : undefined;
    const reuse = stored && reuseOf(stored, asked, request.cache);
    const exchange = { ...settings, next, slot, stored };
    if (found && reuse === "while-revalidating" && !asked.onlyIfCached) {
      const work = revalidate(found.key, request, exchange).catch(report);
      (async () => waitUntil?.(work, context))().catch(report);
    }
    if (stored && (reuse === "now" || reuse === "while-revalidating")) {
      return withCacheStatus(answer(request, stored), { hit: true, ttl: freshnessLeft(stored) });
    }
    if (asked.onlyIfCached) return notCached(request);
    return forward(request, exchange, reuse === "on-error");
  };
}

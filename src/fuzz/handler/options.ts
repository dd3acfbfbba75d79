import { isFieldText } from "../../../grammar/values/characters.js";
import type { Header } from "../../headers/header.js";

/** A function that answers requests, such as `app.fetch` or `fetch`. */
export type FetchHandler = (request: Request) => Response | Promise<Response>;

/**
 * What `fuzzHandler` sends, and what it counts as a failure.
 * @example const options: FuzzHandlerOptions = { headers: [Range, IfRange], url: "/film.mp4", numRuns: 2000 };
 */
export interface FuzzHandlerOptions {
  /** The headers to fuzz, shipped or your own. */
  readonly headers: readonly Header[];
  /** A URL, or a path on `http://localhost`. The default is `/`. */
  readonly url?: string | URL | undefined;
  /** The default is GET, or POST where there is a body. */
  readonly method?: string | undefined;
  /** Headers for every request, such as a login. A fuzzed header takes the place of one, but cookies are added. */
  readonly fixedHeaders?: HeadersInit | undefined;
  /** The body of every request: anything that `fetch` takes, except a stream. */
  readonly body?: string | Uint8Array | ArrayBuffer | Blob | FormData | URLSearchParams | undefined;
  /** A further check of each answer below 500. It fails the request by returning `false` or by throwing. */
  readonly predicate?: ((response: Response, request: Request) => unknown) | undefined;
  /** The milliseconds in which each answer must come and its body must end. The default is 1,000. */
  readonly timeout?: number | undefined;
  /** How many fuzzed requests to send. The default is 500. */
  readonly numRuns?: number | undefined;
  /** The seed from an earlier failure, to send the same requests again. The default is a new one. */
  readonly seed?: number | undefined;
}

/** A header's name and its value, as one line of a request. */
export type Line = readonly [name: string, value: string];

/** The options, checked and with their defaults. */
export interface Settings extends Pick<FuzzHandlerOptions, "headers" | "predicate" | "seed"> {
  readonly url: URL;
  readonly method: string;
  readonly fixed: readonly Line[];
  readonly body: Uint8Array<ArrayBuffer> | undefined;
  readonly timeout: number;
  readonly numRuns: number;
}

/** Timers take no longer delay. */
const longestTimeout = 2 ** 31 - 1;

function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new TypeError(`fuzzHandler: ${message}`);
}

/** What the runtime makes, or a clear error in place of its own, which may hold a secret. */
function made<Value>(make: () => Value, message: string): Value {
  try {
    return make();
  } catch {
    throw new TypeError(`fuzzHandler: ${message}`);
  }
}

function urlOf(given: string | URL): URL {
  const message = 'url must be a path such as "/files", or an http or https URL without credentials';
  demand(/^(?:https?:\/\/|\/(?![/\\]))/i.test(`${given}`), message);
  const url = made(() => new URL(given, "http://localhost"), message);
  demand(!url.username && !url.password, message);
  return url;
}

function methodOf(given: string, url: URL): string {
  const message = "method must be one that a Fetch Request can have, such as GET or POST";
  demand(typeof given === "string", message);
  return made(() => new Request(url, { method: given.toUpperCase() }).method, message);
}

/** The body's bytes and type. They are made once, so that every request has the same multipart boundary. */
async function contentOf(body: unknown): Promise<{ bytes: Uint8Array<ArrayBuffer>; type: string | null }> {
  const kind = Object.prototype.toString.call(body).slice("[object ".length, -1);
  const kinds = ["String", "ArrayBuffer", "Blob", "File", "FormData", "URLSearchParams"];
  demand(
    kinds.includes(kind) || ArrayBuffer.isView(body),
    "body must be text, bytes, a Blob, FormData or URLSearchParams. For JSON, call JSON.stringify",
  );
  // The cast: the kind has just been checked.
  const encoded = new Response(body as BodyInit);
  const type = encoded.headers.get("content-type");
  return { bytes: new Uint8Array(await encoded.arrayBuffer()), type };
}

function fixedLinesOf(given: HeadersInit, contentType: string | null | undefined): Line[] {
  const message = "fixedHeaders must be names with text that a header can hold, as a record, pairs or Headers";
  const headers = made(() => new Headers(given), message);
  // `Headers` would send a missing token as "undefined", and every request would be turned away.
  const values = Symbol.iterator in given ? [...given].flat() : Object.values(given);
  demand(
    values.every((value) => typeof value === "string" && isFieldText(value)),
    message,
  );
  if (contentType && !headers.has("content-type")) headers.set("content-type", contentType);
  return [...headers];
}

/** Checks what `fuzzHandler` was given, and fills in the defaults. */
export async function settingsOf(handler: FetchHandler, options: FuzzHandlerOptions): Promise<Settings> {
  demand(typeof handler === "function", "the handler must be a function that takes a Request, such as app.fetch");
  demand(
    Array.isArray(options?.headers) && options.headers.length > 0,
    "the options must list the headers to fuzz, as in { headers: [Range, Accept] }",
  );
  const { headers, url = "/", method, fixedHeaders = {}, body, predicate, ...others } = options;
  const { timeout = 1000, numRuns = 500, seed, ...unknown } = others;
  const [stray] = Object.keys(unknown);
  demand(
    stray === undefined,
    `there is no option "${stray}". The options are headers, url, method, fixedHeaders, body, predicate, timeout, numRuns and seed`,
  );
  demand(
    headers.every((header) => typeof header?.safeParse === "function"),
    "headers takes headers, such as Range, and not names. Values go in fixedHeaders",
  );
  demand(predicate === undefined || typeof predicate === "function", "predicate must be a function");
  demand(
    Number.isFinite(timeout) && timeout > 0 && timeout <= longestTimeout,
    `timeout must be a number of milliseconds, above 0 and at most ${longestTimeout}`,
  );
  demand(Number.isSafeInteger(numRuns) && numRuns > 0, "numRuns must be a whole number above 0");
  demand(seed === undefined || Number.isSafeInteger(seed), "seed must be a whole number");
  demand(handler !== globalThis.fetch || /^http/i.test(`${url}`), "with fetch, url must be your server's whole URL");

  const target = urlOf(url);
  const verb = methodOf(method ?? (body === undefined ? "GET" : "POST"), target);
  demand(body === undefined || !["GET", "HEAD"].includes(verb), `a ${verb} request cannot have a body`);
  const content = body === undefined ? undefined : await contentOf(body);
  const fixed = fixedLinesOf(fixedHeaders, content?.type);
  return { headers, url: target, method: verb, fixed, body: content?.bytes, predicate, timeout, numRuns, seed };
}

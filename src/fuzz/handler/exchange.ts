// One request to the handler, and the verdict on its answer.
import { headersOf, withFixed } from "./lines.js";
import type { FetchHandler, Line, Settings } from "./options.js";
import { whyUnsent } from "./through-fetch.js";

/** The handler, and how to call it. */
export interface Target extends Settings {
  readonly handler: FetchHandler;
  /** Whether the handler is known to send its requests with `fetch`. */
  readonly usesFetch: boolean;
}

/** What went wrong with a request. */
export interface Failure {
  /** Failures of one kind are taken for one bug. A number is a status. */
  readonly kind: "unsent" | "threw" | "no response" | "late" | "body" | "predicate" | number;
  /** A sentence, without its full stop. */
  readonly summary: string;
  readonly cause?: unknown;
}

/** What came of a request. */
export interface Outcome {
  readonly failure: Failure | undefined;
  /** Whether the response was one from `fetch`. Only those have a URL. */
  readonly wasFetched: boolean;
  readonly milliseconds: number;
}

/** How far an answer has got. */
interface Progress {
  response?: Response;
  /** The response with its body unread, for the predicate. */
  copy?: Response;
}

/** The copy holds all that was read, so a body that never ends would fill the memory before the time is up. */
const mostBytesKept = 256 * 1024 * 1024;

function requestOf(fuzzed: readonly Line[], target: Target, signal: AbortSignal | null): Request {
  const { url, method, body, usesFetch } = target;
  const headers = headersOf(withFixed(fuzzed, target));
  // Any request that came over a socket would have these.
  if (!headers.has("host")) headers.set("host", url.host);
  if (body && !headers.has("content-length") && !headers.has("transfer-encoding"))
    headers.set("content-length", `${body.length}`);
  // In its default mode `fetch` adds `no-cache` to a conditional request, after which Express never answers 304.
  const cache: RequestInit = usesFetch ? { cache: "force-cache" } : {};
  // A redirect may lead wherever a fuzzed header says.
  return new Request(url, { method, headers, body: body ?? null, signal, redirect: "manual", ...cache });
}

function thrown(kind: Failure["kind"], what: string, cause: unknown): Failure {
  const { name, message } = Object(cause);
  const text = typeof message === "string" ? `${name ?? "Error"}: ${message}` : cause;
  return { kind, summary: `${what} ${typeof text === "object" && text !== null ? "an object" : String(text)}`, cause };
}

function lateness({ response }: Progress, limit: number): Failure {
  const what = response ? `The body of the handler's ${response.status} did not end` : "The handler did not answer";
  return { kind: "late", summary: `${what} within ${limit} ms` };
}

/** Not by `instanceof`, since servers and test runners bring classes of their own. */
function isResponse(answer: Response | undefined): answer is Response {
  return typeof answer?.status === "number" && answer.status > 0 && typeof answer.clone === "function";
}

/** Reads the body to its end. It watches the clock itself, since a stream that is always ready holds up all timers. */
async function drain({ response, copy }: Progress, signal: AbortSignal, deadline: number): Promise<void> {
  const reader = response?.body?.getReader();
  if (!reader) return;
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal.addEventListener("abort", cancel);
  for (let bytes = 0; performance.now() <= deadline; ) {
    const { done, value } = await reader.read();
    if (done) return;
    bytes += value.length;
    if (copy && bytes > mostBytesKept) throw new RangeError("it is too long to keep for the predicate");
  }
}

async function verdictOf(response: Response, request: Request, { predicate }: Target): Promise<Failure | undefined> {
  const answered = `The handler answered ${response.status}, and the predicate`;
  try {
    const holds = (await predicate?.(response, request)) !== false;
    return holds ? undefined : { kind: "predicate", summary: `${answered} returned false` };
  } catch (error) {
    return thrown("predicate", `${answered} threw`, error);
  }
}

/** Sends the fuzzed lines, and waits at most `limit` milliseconds for the whole answer. */
export async function exchange(fuzzed: readonly Line[], target: Target, limit = target.timeout): Promise<Outcome> {
  const { handler, predicate } = target;
  const client = new AbortController();
  const request = requestOf(fuzzed, target, client.signal);
  const progress: Progress = {};
  const start = performance.now();
  const isLate = (): boolean => performance.now() > start + limit;

  async function receive(): Promise<Failure | undefined> {
    const response = await handler(request);
    if (!isResponse(response)) return { kind: "no response", summary: "The handler did not return a Response" };
    // A handler that kept the thread busy gave the timer no turn.
    const late = isLate() ? lateness(progress, limit) : undefined;
    progress.response = response;
    if (late) return late;
    if (response.status >= 500) return { kind: response.status, summary: `The handler answered ${response.status}` };
    try {
      if (predicate) progress.copy = response.clone();
      await drain(progress, client.signal, start + limit);
    } catch (error) {
      return thrown("body", `The body of the handler's ${response.status} failed with`, error);
    }
    return isLate() ? lateness(progress, limit) : undefined;
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<Failure>((resolve) => {
    timer = setTimeout(() => resolve(lateness(progress, limit)), limit);
  });
  const failure = await Promise.race([receive(), timeUp]).catch((error): Failure => {
    const reason = whyUnsent(error);
    return reason ? { kind: "unsent", summary: reason, cause: error } : thrown("threw", "The handler threw", error);
  });
  clearTimeout(timer);

  const { response, copy } = progress;
  const facts = { wasFetched: Boolean(response?.url), milliseconds: performance.now() - start };
  if (!failure) return { ...facts, failure: copy && (await verdictOf(copy, requestOf(fuzzed, target, null), target)) };
  for (const each of [response, copy]) each?.body?.cancel().catch(() => {});
  client.abort();
  return { ...facts, failure };
}

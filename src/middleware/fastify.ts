import type { FastifyReply, FastifyRequest, RawServerBase, RouteGenericInterface } from "fastify";
import type { HeaderError } from "../headers/error.js";
import type { Header } from "../headers/header.js";
import type { TypedHeaders } from "../headers/view/read-headers.js";
import type { DeclaredHeaders, DeclaredValues } from "./core.js";
import { type HasValues, nodeGuard } from "./node.js";
import { problemOf, problemType } from "./problem.js";

declare module "fastify" {
  interface FastifyRequest {
    /** Set by `typedHeaders`. For the types of what was declared, use the hook's `values(request)`. */
    typedHeaders: TypedHeaders;
  }
}

type Request = FastifyRequest<RouteGenericInterface, RawServerBase>;
type Reply = FastifyReply<RouteGenericInterface, RawServerBase>;

function answerWithProblem(error: HeaderError, _request: Request, reply: Reply): void {
  reply.code(400).type(problemType).send(problemOf(error));
}

/**
 * An `onRequest` hook that puts typed values at `request.typedHeaders`. A missing or malformed header is answered
 * with a 400 problem (RFC 9457), or by `onError`.
 * @example app.get("/me", { onRequest: typedHeaders({ required: [Authorization] }) }, handler)
 */
export function typedHeaders<
  Required extends Header = never,
  Optional extends Header = never,
  Lenient extends Header = never,
>(
  options: DeclaredHeaders<Required, Optional, Lenient> & {
    /**
     * Sends a reply in place of the 400, returns its body, or throws to the error handler. A returned body has the
     * status 400 unless another was set. The route's handler never runs.
     */
    readonly onError?: (error: HeaderError, request: Request, reply: Reply) => unknown;
  } = {},
): ((request: Request, reply: Reply, done: (error?: Error) => void) => void) &
  HasValues<DeclaredValues<Required, Optional | Lenient>> {
  const { admit, values } = nodeGuard(options);
  const { onError = answerWithProblem } = options;
  async function refuse(error: HeaderError, request: Request, reply: Reply): Promise<void> {
    // A returned reply is a thenable, which gives `undefined` once it is sent.
    const body = await onError(error, request, reply);
    if (body === undefined || reply.sent || reply.raw.headersSent) return;
    if (reply.statusCode === 200) reply.code(400);
    reply.send(body);
  }
  // With `done` and not a promise: an async hook goes on to the handler unless the reply has ended by then.
  function hook(request: Request, reply: Reply, done: (error?: Error) => void): void {
    const { method, headers, raw } = request;
    const error = admit(request, headers === raw.headers ? raw : { method, headers, rawHeaders: raw.rawHeaders });
    if (!error) done();
    else refuse(error, request, reply).catch((thrown) => done(thrown || error));
  }
  return Object.assign(hook, { values });
}

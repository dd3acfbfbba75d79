// What `typedHeaders` adds to a request, beside the three `get` calls that it stands for. The frameworks' own work is
// left out here, and is in the suite `load`.
import { typedHeaders as forExpress } from "../../dist/express.js";
import { typedHeaders as forFastify } from "../../dist/fastify.js";
import { Accept, Authorization, ContentType } from "../../dist/index.js";
import { printTable, race } from "../measure.js";
import { importReleased } from "../released.js";
import { incomingMessages } from "../requests.js";

const requests = await incomingMessages();
const declared = { required: [Authorization], optional: [Accept, ContentType] };
const [express, fastify] = [forExpress(declared), forFastify(declared)];

const released = await importReleased("index");
const releasedExpress = (await importReleased("express")).typedHeaders({
  required: [released.Authorization],
  optional: [released.Accept, released.ContentType],
});

const next = () => {};

/** Each call meets a request that no middleware has seen. */
const through = (middleware) => (req) => {
  req.typedHeaders = undefined;
  middleware(req, undefined, next);
  return req.typedHeaders;
};

const times = race({
  "Three calls of `get`": [(req) => [Authorization.get(req), Accept.get(req), ContentType.get(req)], requests],
  "The Express middleware": [through(express), requests],
  "The Fastify hook": [through(fastify), requests.map((raw) => ({ raw, method: raw.method, headers: raw.headers }))],
  "The Express middleware of 0.1.0": [through(releasedExpress), await incomingMessages()],
});

const [gets] = Object.values(times);
printTable(
  Object.entries(times).map(([name, time]) => ({
    Reader: name,
    ns: time.toFixed(0),
    "÷ `get`": (time / gets).toFixed(2),
  })),
);

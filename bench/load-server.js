// A hello-world server for the suite `load`: node load-server.js express|fastify with|without. It prints its port.
import express from "express";
import fastify from "fastify";
import { typedHeaders as forExpress } from "../dist/express.js";
import { typedHeaders as forFastify } from "../dist/fastify.js";
import { Accept, Authorization, ContentType } from "../dist/index.js";

const [framework, mode] = process.argv.slice(2);
const declared = { required: [Authorization], optional: [Accept, ContentType] };

if (framework === "express") {
  const app = express();
  app.get("/", ...(mode === "with" ? [forExpress(declared)] : []), (_req, res) => res.end("Hello"));
  const server = app.listen(0, "127.0.0.1", () => console.log(`${server.address().port}`));
} else {
  const app = fastify();
  app.get(
    "/",
    mode === "with" ? { onRequest: forFastify(declared) } : {},
    (_request, reply) => void reply.send("Hello"),
  );
  await app.listen({ port: 0, host: "127.0.0.1" });
  console.log(`${app.server.address().port}`);
}

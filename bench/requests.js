// Requests as a server gets them: sent over loopback, and read by node:http.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { headerByName } from "../dist/index.js";
import { draw } from "./traffic.js";

const names = `Host User-Agent Accept Accept-Encoding Accept-Language Authorization Content-Type Cookie Referer
  If-None-Match Range X-Forwarded-For Priority Sec-CH-UA Sec-Fetch-Dest Sec-Fetch-Mode Sec-Fetch-Site`.split(/\s+/);

/** A client sends back the ETag that it got. A value that cannot be read is left out, since a throw is slow. */
function valuesOf(name, size) {
  const values = draw(name === "If-None-Match" ? "ETag" : name, size * 2);
  return values.filter((value) => value.length < 4000 && headerByName(name).safeParse(value).ok);
}

/** The 17 header lines of each of `size` requests, as pairs. */
export function drawLines(size) {
  const columns = names.map((name) => valuesOf(name, size));
  return Array.from({ length: size }, (_, row) => names.map((name, column) => [name, columns[column][row]]));
}

/** The same as IncomingMessages. Each has its `headers` already, which Node builds on first use. */
export async function incomingMessages(size = 500) {
  const messages = [];
  const server = createServer((req, res) => {
    if (req.headers) messages.push(req);
    res.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const socket = connect(server.address().port, "127.0.0.1");
  for (const lines of drawLines(size)) {
    socket.write(`GET / HTTP/1.1\r\n${lines.map(([name, value]) => `${name}: ${value}\r\n`).join("")}\r\n`, "latin1");
    await once(socket, "data");
  }
  socket.destroy();
  server.close();
  return messages;
}

// The built app, on Next's custom server: `node webServer.mjs <host> <port>`. Under `next start` a
// route can't learn its caller's address, since Next keeps an `X-Forwarded-For` that they made up.
import { createServer } from "node:http";

import next from "next";

import { PEER_HEADER } from "../../lib/server/http/clientAddress.ts";

/**
 * A load balancer that reuses a connection as the server closes it gives a 502, so the server must
 * wait the longer. AWS's waits 60 seconds, and Google's 600.
 */
const keepAliveTimeout = 620_000;

const [hostname, port] = [process.argv[2], Number(process.argv[3])];
const app = next({ hostname, port });
await app.prepare();
const handle = app.getRequestHandler();

const server = createServer({ keepAliveTimeout }, (request, response) => {
  request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
  return handle(request, response);
}).listen(port, hostname);

// Requests under way are answered first.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => server.close(() => process.exit()));
}

// The app, on Next's custom server: `node webServer.mjs <host> <port> [worker]`. Under `next start` a
// route can't learn its caller's address, since Next keeps an `X-Forwarded-For` that they made up.
import { createServer } from "node:http";

import next from "next";
import { tsImport } from "tsx/esm/api";

import { PEER_HEADER } from "../../server/http/clientAddress.ts";

/**
 * A load balancer that reuses a connection as the server closes it gives a 502, so the server must
 * wait the longer. AWS's waits 60 seconds, and Google's 600.
 */
const keepAliveTimeout = 620_000;

const [hostname, port, hasWorker] = [process.argv[2], Number(process.argv[3]), process.argv[4]];
const dev = process.env.NODE_ENV === "development";
const app = next({ hostname, port, dev });
await app.prepare();
const handle = app.getRequestHandler();

// An embedded database belongs to one process, so a worker that shares it runs here.
const worker = hasWorker
  ? await (await tsImport("../../worker/start.ts", import.meta.url)).startWorker()
  : undefined;

const server = createServer({ keepAliveTimeout }, (request, response) => {
  request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
  return handle(request, response);
}).listen(port, hostname);

// Requests and jobs under way are finished first.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, async () => {
    // Hot reload keeps a socket open for good.
    await Promise.allSettled([
      dev || new Promise((resolve) => server.close(resolve)),
      worker?.stop(),
    ]);
    process.exit();
  });
}

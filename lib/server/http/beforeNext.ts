// What happens to a request before Next sees it.
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";

import { PEER_HEADER } from "@/lib/server/http/clientAddress";
import type { RouteHandler } from "@/lib/server/http/route";

/** A route's own GET handler, and its path with a named group for each parameter. */
export interface Shortcut<Params> {
  path: RegExp;
  handler: RouteHandler<Params>;
}

/**
 * Notes each request's socket address, since Next gives a route no socket and keeps an
 * `X-Forwarded-For` that the caller made up. It also hands one route its requests directly:
 * Next's router alone takes twice as long as an `eth_call`.
 */
export function watchServers<Params>(shortcut: Shortcut<Params>): void {
  const servers = new WeakSet<Server>();
  subscribe("http.server.request.start", (message) => {
    const { request, server } = message as { request: IncomingMessage; server: Server };
    request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
    if (servers.has(server)) return;
    servers.add(server);
    addShortcut(server, shortcut);
  });
}

function addShortcut<Params>(server: Server, { path, handler }: Shortcut<Params>): void {
  const listeners = server.listeners("request") as RequestListener[];
  server.removeAllListeners("request").on("request", (request, response) => {
    const params = request.method === "GET" && path.exec(request.url ?? "")?.groups;
    if (params)
      answer(handler, params as Params, request, response).catch(() => response.destroy());
    else for (const listener of listeners) listener.call(server, request, response);
  });
}

async function answer<Params>(
  handler: RouteHandler<Params>,
  params: Params,
  { url, headers }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const request = new Request(`http://localhost${url}`, { headers: headers as HeadersInit });
  const result = await handler(request, { params: Promise.resolve(params) });
  const body = await result.text();
  response.statusCode = result.status;
  response.setHeaders(result.headers).setHeader("x-content-type-options", "nosniff").end(body);
}

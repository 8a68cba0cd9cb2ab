import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";

import { describeCause } from "@/lib/chain/describeCause";
import { log } from "@/server/log/log";

/** An app whose every refusal is JSON with an `error` that names the cause. */
export function createApi(subjects: Record<string, Hono>): Hono {
  const app = new Hono().onError((error, c) => {
    if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
    log.error(`${c.req.path} failed. Cause: ${describeCause(error)}`);
    return c.json({ error: "The indexer could not answer." }, 500);
  });
  for (const [prefix, routes] of Object.entries(subjects)) app.route(prefix, routes);
  return app;
}

import { once } from "node:events";
import { Agent, get } from "node:http";

import { expect, test } from "@playwright/test";

test("the server keeps an idle connection longer than a load balancer does", async ({
  baseURL,
}) => {
  const agent = new Agent({ keepAlive: true });
  for (const route of ["/", "/api/health"]) {
    const [response] = await once(get(baseURL + route, { agent }), "response");
    // Node announces the very limit at which it closes. AWS waits 60 seconds, and Google 600.
    const [, seconds] = /timeout=(\d+)/.exec(response.resume().headers["keep-alive"]);
    expect(Number(seconds), route).toBeGreaterThan(600);
  }
  agent.destroy();
});

import { createHash } from "node:crypto";

import { keccak256, toHex } from "viem";

import type { Chain } from "@/e2e/support/chain";
import { serve } from "@/e2e/support/serve";
import type { Supervisor } from "@/scripts/stack/supervisor";
import type { Release } from "@/test/release/openRelease";

export const ORIGIN = "https://latchkey.example";

/** The releases' cookies are sealed to this origin. Requests name it, and go to loopback. */
export const RELEASED_SITE = { APP_ORIGIN: ORIGIN, TRUSTED_PROXIES: "0" };

/** It has ETH on the releases' chains only. */
export const RELAYER_PRIVATE_KEY = keccak256(toHex("latchkey release relayer"));

/** Runs `npm run serve` on a release's deployment file, and gives its URL. */
export function serveRelease(
  supervisor: Supervisor,
  { release, chain }: { release: Release; chain: Chain },
  settings: Record<string, string>,
  { webOnly = false } = {},
) {
  const released = {
    CHAIN_ID: `${chain.deployment.chainId}`,
    DEPLOYMENT_FILE: release.file("deployment.json"),
    RPC_URL: chain.stack.rpcUrl,
    PUBLIC_RPC_URL: chain.stack.rpcUrl,
    SESSION_SECRET: "only for tests: 0123456789 abcdefghij",
    RATE_LIMIT_FACTOR: "100",
    RELAYER_DAILY_BUDGET: "100",
    WEBHOOK_ALLOW_HOSTS: "127.0.0.1",
    // The chain mines only when it is sent something.
    WORKER_CONFIRMATIONS: "0",
    INDEXER_POLL_SECONDS: "0.5",
  };
  return serve(supervisor, { ...released, ...settings }, { webOnly, host: "localhost" });
}

/** Calls the routes of servers that take turns, as behind a load balancer. */
export function routesOf(urls: string[]) {
  let turn = 0;
  function send(cookie: string | undefined, route: string, method = "GET", body?) {
    const isJson = !(body instanceof FormData || body instanceof Blob);
    return fetch(`${urls[turn++ % urls.length]}/api/${route}`, {
      method,
      headers: {
        ...{ cookie: cookie ?? "", origin: ORIGIN },
        ...(isJson && { "content-type": "application/json" }),
      },
      body: body && isJson ? JSON.stringify(body) : body,
    });
  }

  /** Gives JSON as it is, a calendar as its entries' ids and starts, and a file as its hash. */
  async function ask(...request: Parameters<typeof send>) {
    const response = await send(...request);
    const [{ status }, type] = [response, response.headers.get("content-type") ?? ""];
    if (type.includes("json")) return { status, ...(await response.json()) };
    if (type.includes("calendar")) {
      const text = (await response.text()).replaceAll("\r\n ", "");
      return { status, lines: text.match(/^(UID|DTSTART)\b[^\r]*/gm)?.sort() };
    }
    const sha256 = createHash("sha256").update(await response.bytes());
    return { status, sha256: sha256.digest("hex") };
  }
  return { send, ask };
}

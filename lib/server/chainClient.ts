import { createPublicClient, http, type PublicClient } from "viem";

import { getSettings } from "@/lib/server/settings";

let client: PublicClient | undefined;

/** The server's connection to the chain. It caches nothing and fails fast, so outages show. */
export function getChainClient(): PublicClient {
  return (client ??= createPublicClient({
    transport: http(getSettings().rpcUrl, { timeout: 5_000, retryCount: 1 }),
    cacheTime: 0,
    // A contract's answer must never make the server fetch a URL.
    ccipRead: false,
  }));
}

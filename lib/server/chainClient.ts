import { createPublicClient, defineChain, http, type PublicClient } from "viem";

import { getSettings } from "@/lib/server/settings";

let client: PublicClient | undefined;

/** The server's connection to the chain. It caches nothing and fails fast, so outages show. */
export function getChainClient(): PublicClient {
  const { chainId, rpcUrl } = getSettings();
  return (client ??= createPublicClient({
    chain: defineChain({
      id: chainId,
      name: `Chain ${chainId}`,
      nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
      rpcUrls: { default: { http: [] } },
    }),
    transport: http(rpcUrl, { timeout: 5_000, retryCount: 1 }),
    cacheTime: 0,
    // A contract's answer must never make the server fetch a URL.
    ccipRead: false,
  }));
}

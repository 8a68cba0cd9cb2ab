import { createPublicClient, defineChain, type PublicClient } from "viem";

import { retryingHttp } from "@/lib/chain/transport";
import { getSettings } from "@/server/config/settings";
import { METRICS } from "@/server/log/metrics";

let client: PublicClient | undefined;

/** The server's connection to the chain. It caches nothing and soon gives up, so outages show. */
export function getChainClient(): PublicClient {
  return (client ??= connect(getSettings().rpcUrl));
}

export function connect(rpcUrl: string): PublicClient {
  const { chainId: id } = getSettings();
  return createPublicClient({
    chain: defineChain({
      id,
      name: `Chain ${id}`,
      nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
      rpcUrls: { default: { http: [] } },
    }),
    // Three pauses outlast a limit that counts by the second.
    transport: retryingHttp(rpcUrl, {
      timeout: 5_000,
      retryCount: 3,
      onCall: (method) => METRICS.rpcCalls.inc({ method }),
    }),
    cacheTime: 0,
    // A contract's answer must never make the server fetch a URL.
    ccipRead: false,
  });
}

import {
  createClient,
  createPublicClient,
  defineChain,
  http,
  type Chain,
  type Client,
  type PublicClient,
} from "viem";

import { plainTransport } from "@/lib/server/plainTransport";
import { getSettings } from "@/lib/server/settings";

const PATIENCE = { timeout: 5_000, retryCount: 1 };

let client: PublicClient | undefined;
let checkClient: Client | undefined;

/** The server's connection to the chain. It caches nothing and fails fast, so outages show. */
export function getChainClient(): PublicClient {
  return (client ??= createPublicClient({
    chain: getChain(),
    transport: http(getSettings().rpcUrl, PATIENCE),
    cacheTime: 0,
    // A contract's answer must never make the server fetch a URL.
    ccipRead: false,
  }));
}

/** A faster connection, for `getStanding` only. */
export function getCheckClient(): Client {
  return (checkClient ??= createClient({
    chain: getChain(),
    transport: plainTransport(getSettings().rpcUrl, PATIENCE),
    ccipRead: false,
  }));
}

function getChain(): Chain {
  const { chainId: id } = getSettings();
  return defineChain({
    id,
    name: `Chain ${id}`,
    nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
    rpcUrls: { default: { http: [] } },
  });
}

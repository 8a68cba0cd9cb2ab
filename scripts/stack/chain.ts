import { globSync } from "node:fs";

import { tool } from "@/scripts/stack/child";
import { localUrl, LOOPBACK } from "@/scripts/stack/ports";
import type { Service, Supervisor } from "@/scripts/stack/supervisor";

/** Compiles the product's contracts, and the tests' too if asked. Hardhat skips what is unchanged. */
export function compileContracts(
  supervisor: Supervisor,
  { withMocks = false } = {},
): Promise<void> {
  return supervisor.step("Compiling the contracts, which takes minutes the first time", () =>
    supervisor.run({
      name: "compile",
      title: "Compiling the contracts",
      args: tool("hardhat", "build", ...(withMocks ? [] : globSync("contracts/**/*.sol"))),
    }),
  );
}

interface ChainOptions {
  port: number;
  chainId: number;
  /** The time of its first block, if not now. */
  startDate?: Date;
}

/** A Hardhat node on loopback. */
export function chainService({ port, chainId, startDate }: ChainOptions): Service {
  const flags = ["--hostname", LOOPBACK, "--port", `${port}`, "--chain-id", `${chainId}`];
  return {
    name: "chain",
    title: "The local chain",
    args: tool("hardhat", "node", ...flags),
    env: { CHAIN_START_DATE: startDate?.toISOString(), HARDHAT_NETWORK: undefined },
    // The node would otherwise print every request, and the indexer makes several a second.
    isReady: async () => (await rpc(localUrl(port), "hardhat_setLoggingEnabled", false)) === true,
  };
}

/** One JSON-RPC request, with no retries. */
export async function rpc(url: string, method: string, ...params: unknown[]): Promise<unknown> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    signal: AbortSignal.timeout(30_000),
  });
  return ((await response.json()) as { result?: unknown }).result;
}

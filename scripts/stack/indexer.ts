import { readFileSync, rmSync } from "node:fs";
import path from "node:path";

import { rpc } from "@/scripts/stack/chain";
import { tool } from "@/scripts/stack/child";
import { fingerprint } from "@/scripts/stack/fingerprint";
import { DEMO_SCHEMA, forgetLocalChain, refusePooler } from "@/scripts/stack/indexerDatabase";
import { localUrl, LOOPBACK } from "@/scripts/stack/ports";
import { answers, type Service } from "@/scripts/stack/supervisor";
import { DEMO_CHAIN_ID, parseSettings, type Environment } from "@/server/config/settings";

interface IndexerOptions {
  port: number;
  host?: string;
  settings: Environment;
  hotReload?: boolean;
}

/**
 * Ponder. On a real network it resumes where it stopped, and is ready as soon as it listens.
 * On the local chain, which is new each time, it starts afresh and is ready once it has caught up.
 */
export function indexerService(options: IndexerOptions): Service {
  const { port, host = LOOPBACK, settings, hotReload } = options;
  const { chainId, dataDir, indexerDatabaseUrl, deploymentFile, rpcUrl } = parseSettings(settings);
  const isLocal = chainId === DEMO_CHAIN_ID;
  const url = localUrl(port, host);

  // Ponder refuses a schema that other code or contracts filled, so each version gets its own.
  const schema = isLocal
    ? DEMO_SCHEMA
    : `latchkey_${fingerprint(["{indexer,lib}/**/*.ts", "package-lock.json"], readFileSync(deploymentFile, "utf8"))}`;
  const mode = hotReload ? ["dev", "--disable-ui"] : ["start"];

  return {
    name: "indexer",
    title: "The indexer",
    args: [
      // Optimising PGlite's WebAssembly costs a demo more time and memory than it wins back.
      ...(isLocal ? ["--liftoff-only"] : []),
      ...tool(
        "ponder",
        "--root",
        "indexer",
        "--log-format",
        isLocal ? "pretty" : "json",
        ...mode,
        "--schema",
        schema,
        "--hostname",
        host,
      ),
    ],
    env: { ...settings, PORT: `${port}`, PONDER_LOG_LEVEL: isLocal ? "warn" : undefined },
    // Ponder prints viem's errors whole, and they quote the RPC's URL with its key.
    redact: (line) => line.replace(/\bURL: [^\s"\\]+/g, "URL: …"),
    async prepare() {
      if (indexerDatabaseUrl) await refusePooler(indexerDatabaseUrl);
      if (!isLocal) return;
      if (indexerDatabaseUrl) await forgetLocalChain(indexerDatabaseUrl);
      else rmSync(path.join(dataDir, "indexer"), { recursive: true, force: true });
    },
    isReady: () => (isLocal ? hasCaughtUp(url, rpcUrl) : answers(`${url}/health`)),
  };
}

/** Whether the indexer has seen the chain's latest block. */
export async function hasCaughtUp(indexerUrl: string, rpcUrl: string): Promise<boolean> {
  if (!(await answers(`${indexerUrl}/ready`))) return false;
  const head = Number(await rpc(rpcUrl, "eth_blockNumber"));
  const response = await fetch(`${indexerUrl}/status`);
  const status = (await response.json()) as { chain: { block: { number: number } } };
  return status.chain.block.number >= head;
}

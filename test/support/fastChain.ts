// A local node that makes blocks as Base does: one every 200 ms, so five share each timestamp.
import { setTimeout as pause } from "node:timers/promises";

import { chainService, rpc } from "@/scripts/stack/chain";
import type { Service } from "@/scripts/stack/supervisor";

export const BLOCK_MS = 200;
/** More than are looked at to find a chain's block time. */
const HISTORY_BLOCKS = 150;

/** Until `startFastBlocks` it mines each transaction at once, which suits setting it up. */
export function fastChainService(options: { port: number; chainId: number }): Service {
  const service = chainService({ ...options, startDate: new Date(Date.now() - 3_600_000) });
  return { ...service, args: [...service.args, "--config", "test/support/fastNode.config.ts"] };
}

/**
 * Lays down a history of such blocks, and goes on by the wall clock until `stop`. A node's own
 * timer would make fewer blocks on a busy machine, and so an easier chain.
 */
export async function startFastBlocks(url: string, blockMs = BLOCK_MS) {
  await rpc(url, "evm_setAutomine", false);
  const began = Math.floor((Date.now() - HISTORY_BLOCKS * blockMs) / 1_000) * 1_000;
  let [count, skipped, isStopped] = [0, 0, false];

  async function mine() {
    const time = began + blockMs * count++;
    await pause(Math.max(0, time - Date.now()));
    await rpc(url, "evm_mine", Math.floor(time / 1_000) + skipped);
  }
  while (count < HISTORY_BLOCKS) await mine();

  const mining = (async () => {
    while (!isStopped) await mine();
  })();
  // A node that has gone ends it, and `stop` says so.
  mining.catch(() => {});

  return {
    /** Moves the clock forward, from the next block on. */
    skip: (seconds: number) => void (skipped += seconds),
    stop() {
      isStopped = true;
      return mining;
    },
  };
}

// Which block is taken as final.
import { log } from "@/server/log/log";
import type { Hash, PublicClient } from "viem";

import type { Settings } from "@/server/config/settings";

export interface SettledBlock {
  number: bigint;
  hash: Hash;
  timestamp: bigint;
}

/** By default a block must be this deep and this old. The first decides on Ethereum, the second on Base. */
const LEAST = { blocks: 12n, seconds: 24n };
/** The depth is aimed at this age, so that it suits the next round too. */
const AIM_SECONDS = LEAST.seconds + 1n;
const MOST_GROWTH = 4n;

/** Gives a function that finds the newest final block. It learns the depth from the blocks' own times. */
export function watchFinality({
  client,
  settings,
}: {
  client: PublicClient;
  settings: Settings;
}): () => Promise<SettledBlock> {
  const { workerConfirmations: given } = settings;
  let depth = given === undefined ? LEAST.blocks : BigInt(given);
  let hasWarned = false;

  return async () => {
    const head = await client.getBlock();
    if (depth === 0n) return head;
    for (;;) {
      const blockNumber = head.number > depth ? head.number - depth : 0n;
      const block = await client.getBlock({ blockNumber });
      const age = head.timestamp - block.timestamp;
      if (blockNumber === 0n) return block;

      if (given !== undefined) {
        if (age < LEAST.seconds && !hasWarned) {
          hasWarned = true;
          log.warn(
            `WORKER_CONFIRMATIONS is ${given} blocks, which this chain makes in about ${age} seconds. Unset, a real network gets at least ${LEAST.seconds} seconds.`,
          );
        }
        return block;
      }
      depth = aim(depth, age);
      if (age >= LEAST.seconds) return block;
    }
  };
}

/** The depth that would have the right age, if blocks came evenly. Many may share a timestamp. */
function aim(depth: bigint, age: bigint): bigint {
  if (age * MOST_GROWTH <= AIM_SECONDS) return depth * MOST_GROWTH;
  const even = (depth * AIM_SECONDS + age - 1n) / age;
  return even > LEAST.blocks ? even : LEAST.blocks;
}

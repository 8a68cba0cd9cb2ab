import { log } from "@/server/log/log";
import type { PublicClient } from "viem";

import { describeCause } from "@/lib/chain/describeCause";
import { measureBlockSeconds } from "@/lib/chain/time";

/** Ponder takes at most 50 blocks from a poll. With half of that new, it can also catch up. */
const BLOCKS_A_POLL = 25;
/** It suits blocks of 20 ms, so a chain that seems faster than that has had a burst. */
const SHORTEST_SECONDS = 0.5;
/** For a chain whose block time can't be read. It suits Base. */
const SAFE_SECONDS = 4;

/** The interval that was asked for, or the longest with which Ponder keeps up on this chain. */
export async function fitPollSeconds(client: PublicClient, wanted: number): Promise<number> {
  const [longest, reason] = await measureBlockSeconds(client).then(
    (seconds): [number, string] => [
      Math.max(BLOCKS_A_POLL * seconds, SHORTEST_SECONDS),
      `This chain makes a block every ${seconds} seconds`,
    ],
    (error: unknown): [number, string] => [
      SAFE_SECONDS,
      `The chain's block time can't be read (${describeCause(error)})`,
    ],
  );
  if (wanted <= longest) return wanted;
  log.warn(
    `${reason}, and a poll every ${wanted} seconds may not keep up. The indexer polls every ${longest} in place of INDEXER_POLL_SECONDS.`,
  );
  return longest;
}

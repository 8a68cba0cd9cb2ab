import type { PublicClient } from "viem";

const HARDHAT_CHAIN_ID = 31_337;

export interface ChainHead {
  blockNumber: bigint;
  /** The latest block's time, which is what views see. */
  blockTime: bigint;
  /** The time that a transaction sent now would see, at the least. */
  now: bigint;
}

/** The latest block and the time. An idle Hardhat node mines nothing, so only its pending block knows. */
export async function getChainHead(client: PublicClient): Promise<ChainHead> {
  const [latest, pending] = await Promise.all([
    client.getBlock(),
    client.chain?.id === HARDHAT_CHAIN_ID ? client.getBlock({ blockTag: "pending" }) : undefined,
  ]);
  return {
    blockNumber: latest.number,
    blockTime: latest.timestamp,
    now: pending?.timestamp ?? latest.timestamp,
  };
}

/** Timestamps are whole seconds, and several blocks may share one, so it takes many to tell. */
const SAMPLE_BLOCKS = 100n;

/** The mean time between the latest blocks. Infinity if the chain has only just begun. */
export async function measureBlockSeconds(client: PublicClient): Promise<number> {
  const latest = await client.getBlock();
  // A node may have pruned block 0.
  const blockNumber = latest.number > SAMPLE_BLOCKS ? latest.number - SAMPLE_BLOCKS : 1n;
  if (blockNumber >= latest.number) return Infinity;
  const earlier = await client.getBlock({ blockNumber });
  return Number(latest.timestamp - earlier.timestamp) / Number(latest.number - blockNumber);
}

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

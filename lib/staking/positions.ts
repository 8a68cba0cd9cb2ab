import { zeroAddress, type Address } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";

/** Bytes of calldata a request: about 45 positions, whose answer fits a deployless call's 24 KB. */
const BATCH_SIZE = 3_072;

export interface NftRef {
  collection: Address;
  id: bigint;
}

export interface StakePosition extends NftRef {
  owner: Address;
  stakedAt: bigint;
  unlockAt: bigint;
  unbondingPeriod: bigint;
  /** 0 while it is staked. */
  unstakedAt: bigint;
  /** 0 while it is staked. */
  releaseAt: bigint;
  rewardPerSecond: bigint;
  /** All that it has earned, claimed or not. */
  accrued: bigint;
}

/** `unlocked` can be unstaked, and `claimable` can be claimed. */
export type StakePhase = "locked" | "unlocked" | "unbonding" | "claimable";

export interface PoolStaker {
  stakedCount: bigint;
  /** What can be claimed. */
  earned: bigint;
  /** The seconds that each of their NFTs has ever been staked, added up. */
  stakingTime: bigint;
}

interface PoolRead {
  address: Address;
  blockNumber?: bigint;
}

export async function getPoolStaker(
  client: ChainReader,
  { address, account, blockNumber }: PoolRead & { account: Address },
): Promise<PoolStaker> {
  const pool = { address, abi: stakingPoolAbi, args: [account] } as const;
  const [stakedCount, earned, stakingTime] = await client.multicall({
    deployless: true,
    allowFailure: false,
    blockNumber,
    contracts: [
      { ...pool, functionName: "stakedCount" },
      { ...pool, functionName: "earned" },
      { ...pool, functionName: "stakingTime" },
    ],
  });
  return { stakedCount, earned, stakingTime };
}

/** The positions of those NFTs that have one, whoever staked them. */
export async function getStakePositions(
  client: ChainReader,
  { address, nfts, blockNumber }: PoolRead & { nfts: readonly NftRef[] },
): Promise<StakePosition[]> {
  if (nfts.length === 0) return [];
  const pool = { address, abi: stakingPoolAbi, functionName: "getPosition" } as const;
  const positions = await client.multicall({
    deployless: true,
    allowFailure: false,
    batchSize: BATCH_SIZE,
    blockNumber,
    contracts: nfts.map(({ collection, id }) => ({ ...pool, args: [collection, id] as const })),
  });
  return positions.filter(({ owner }) => owner !== zeroAddress);
}

/** Where a position stands at a time. A closed pool has no waits. */
export function getStakePhase(
  { unlockAt, unstakedAt, releaseAt }: StakePosition,
  { now, isClosed }: { now: bigint; isClosed: boolean },
): StakePhase {
  if (unstakedAt === 0n) return isClosed || now >= unlockAt ? "unlocked" : "locked";
  return isClosed || now >= releaseAt ? "claimable" : "unbonding";
}

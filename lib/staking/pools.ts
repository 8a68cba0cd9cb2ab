import { maxUint256, type Address } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import type { Listing } from "@/lib/indexer/page";

/** The contract's limits. Times are in seconds. */
export const POOL_LIMITS = {
  hold: 4n * 365n * 86_400n,
  unbonding: 90n * 86_400n,
  rewardPerSecond: 2n ** 96n - 1n,
  collections: 32,
  nameBytes: 64,
} as const;

/** A pool's modules are under this host id. */
export const POOL_HOST_ID = 0n;

export interface Pool {
  address: Address;
  name: string;
  owner: Address;
  /** The zero address unless a handover waits to be accepted. */
  pendingOwner: Address;
  managers: readonly Address[];
  collections: readonly Address[];
  rewardCurrency: Address;
  rewardPerSecond: bigint;
  minStakingTime: bigint;
  /** In epochs. */
  lockPeriod: bigint;
  /** How long an NFT staked now must stay. */
  holdPeriod: bigint;
  unbondingPeriod: bigint;
  epoch: { number: bigint; length: bigint; endsAt: bigint; nextLength: bigint };
  totalStaked: bigint;
  isClosed: boolean;
  /** Earned by stakers and not yet claimed. */
  owed: bigint;
  /** The rest of the balance. */
  unearned: bigint;
  /** The part of `unearned` that came by plain transfer and counts from the next update. */
  uncounted: bigint;
  /** When rewards pause if nothing changes. Undefined while nothing is staked. */
  fundsRunOutAt: bigint | undefined;
  /** The block that all of the above was read at. */
  blockNumber: bigint;
  blockTime: bigint;
}

/** A pool's settings and funds, all as of the latest block. */
export async function getPool(
  client: ChainReader,
  { address }: { address: Address },
): Promise<Pool> {
  const block = await client.getBlock();
  const pool = { address, abi: stakingPoolAbi } as const;
  const [
    name,
    owner,
    pendingOwner,
    managers,
    collections,
    rewardCurrency,
    rewardPerSecond,
    minStakingTime,
    lockPeriod,
    holdPeriod,
    unbondingPeriod,
    [number, length, endsAt, nextLength],
    totalStaked,
    isClosed,
    [owed, unearned, uncounted],
    runsOutAt,
  ] = await client.multicall({
    deployless: true,
    allowFailure: false,
    blockNumber: block.number,
    contracts: [
      { ...pool, functionName: "name" },
      { ...pool, functionName: "owner" },
      { ...pool, functionName: "pendingOwner" },
      { ...pool, functionName: "managers" },
      { ...pool, functionName: "allowedContracts" },
      { ...pool, functionName: "rewardCurrency" },
      { ...pool, functionName: "rewardPerSecond" },
      { ...pool, functionName: "minStakingTime" },
      { ...pool, functionName: "lockPeriod" },
      { ...pool, functionName: "holdPeriod" },
      { ...pool, functionName: "unbondingPeriod" },
      { ...pool, functionName: "currentEpoch" },
      { ...pool, functionName: "totalStaked" },
      { ...pool, functionName: "isClosed" },
      { ...pool, functionName: "rewardFunds" },
      { ...pool, functionName: "fundsRunOutAt" },
    ],
  });
  return {
    address,
    name,
    owner,
    pendingOwner,
    managers,
    collections,
    rewardCurrency,
    rewardPerSecond,
    minStakingTime,
    lockPeriod,
    holdPeriod,
    unbondingPeriod,
    epoch: { number, length, endsAt, nextLength },
    totalStaked,
    isClosed,
    owed,
    unearned,
    uncounted,
    fundsRunOutAt: runsOutAt === maxUint256 ? undefined : runsOutAt,
    blockNumber: block.number,
    blockTime: block.timestamp,
  };
}

/** Whether a pool has `setAllowedContracts`, which never refuses an empty list from the owner. */
export async function canSetPoolCollections(
  client: ChainReader,
  { address }: { address: Address },
): Promise<boolean> {
  const pool = { address, abi: stakingPoolAbi } as const;
  const account = await client.readContract({ ...pool, functionName: "owner" });
  const trial = client.simulateContract({
    ...pool,
    account,
    functionName: "setAllowedContracts",
    args: [[]],
  });
  return (await unlessReverted(trial)) !== undefined;
}

/** Whether the factory at `address` made `pool`. Ask before approving NFTs to an address from a link. */
export function isStakingPool(
  client: ChainReader,
  { address, pool }: { address: Address; pool: Address },
): Promise<boolean> {
  const abi = stakingPoolFactoryAbi;
  return client.readContract({ address, abi, functionName: "isPool", args: [pool] });
}

/** A page of the pools that the factory at `address` made, newest first. */
export async function getPoolAddresses(
  client: ChainReader,
  { address, offset = 0, limit = 100 }: { address: Address; offset?: number; limit?: number },
): Promise<Listing<Address>> {
  const factory = { address, abi: stakingPoolFactoryAbi } as const;
  const total = Number(await client.readContract({ ...factory, functionName: "poolCount" }));
  const end = Math.max(total - offset, 0);
  const count = Math.min(limit, end);
  const args = [BigInt(end - count), BigInt(count)] as const;
  const oldestFirst = await client.readContract({ ...factory, functionName: "getPools", args });
  return { items: oldestFirst.toReversed(), total };
}

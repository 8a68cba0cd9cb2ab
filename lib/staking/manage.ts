import { parseEventLogs, type Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import { stakingPoolAbi as abi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import type { ModuleAttachment } from "@/lib/modules/types";
import { logsOf, type Receipt } from "@/lib/tx/receipt";

const DAY = 86_400n;

/** Lengths are in seconds. */
export interface CreatePoolParameters {
  /** The factory. */
  address: Address;
  name?: string;
  collections: readonly Address[];
  rewardCurrency: Address;
  /** For each NFT, in the currency's smallest unit. */
  rewardPerSecond: bigint;
  /** One day by default. */
  minStakingTime?: bigint;
  /** In epochs. None by default. */
  lockPeriod?: bigint;
  /** One day by default. */
  epochLength?: bigint;
  /** None by default. */
  unbondingPeriod?: bigint;
  modules?: readonly ModuleAttachment[];
}

/** `address` is the pool. */
type OnPool<fields = unknown> = { address: Address } & fields;

/** Creates an unfunded pool that the sender owns. */
export function createPool({
  address,
  name = "",
  minStakingTime = DAY,
  lockPeriod = 0n,
  epochLength = DAY,
  unbondingPeriod = 0n,
  modules = [],
  ...rest
}: CreatePoolParameters): Call {
  const config = { ...rest, name, minStakingTime, lockPeriod, epochLength, unbondingPeriod };
  const call = describeCall({
    address,
    abi: stakingPoolFactoryAbi,
    functionName: "createPool",
    args: [config, modules],
  });
  // The factory passes on the new pool's errors.
  return { ...call, abi: [...stakingPoolFactoryAbi, ...abi] };
}

/** The pool that a `createPool` transaction made. */
export function getCreatedPoolAddress(factory: Address, receipt: Receipt): Address {
  const logs = logsOf(factory, receipt);
  const [event] = parseEventLogs({ abi: stakingPoolFactoryAbi, eventName: "PoolCreated", logs });
  if (!event) throw new Error("This transaction created no pool.");
  return event.args.pool;
}

export function addPoolCollection({ address, collection }: OnPool<{ collection: Address }>): Call {
  return describeCall({ address, abi, functionName: "addCollection", args: [collection] });
}

/** Refuses new stakes from a collection. Its staked NFTs earn and leave as before. */
export function removePoolCollection({
  address,
  collection,
}: OnPool<{ collection: Address }>): Call {
  return describeCall({ address, abi, functionName: "removeCollection", args: [collection] });
}

export function replacePoolCollection({
  address,
  removed,
  added,
}: OnPool<{ removed: Address; added: Address }>): Call {
  return describeCall({ address, abi, functionName: "replaceCollection", args: [removed, added] });
}

/** Replaces the whole list. The first release's pools can't: ask `canSetPoolCollections`. */
export function setPoolCollections({
  address,
  collections,
}: OnPool<{ collections: readonly Address[] }>): Call {
  return describeCall({ address, abi, functionName: "setAllowedContracts", args: [collections] });
}

export function setPoolUnbondingPeriod({ address, period }: OnPool<{ period: bigint }>): Call {
  return describeCall({ address, abi, functionName: "setUnbondingPeriod", args: [period] });
}

export function setPoolLockPeriod({ address, epochs }: OnPool<{ epochs: bigint }>): Call {
  return describeCall({ address, abi, functionName: "setLockPeriod", args: [epochs] });
}

/** The new length starts at the next epoch boundary. */
export function setPoolEpochLength({ address, length }: OnPool<{ length: bigint }>): Call {
  return describeCall({ address, abi, functionName: "setEpochLength", args: [length] });
}

export function setPoolManager({
  address,
  account,
  isManager,
}: OnPool<{ account: Address; isManager: boolean }>): Call {
  return describeCall({ address, abi, functionName: "setManager", args: [account, isManager] });
}

/** Offers the pool to `to`, who must accept it. The zero address withdraws an offer. */
export function offerPoolOwnership({ address, to }: OnPool<{ to: Address }>): Call {
  return describeCall({ address, abi, functionName: "transferOwnership", args: [to] });
}

export function acceptPoolOwnership({ address }: OnPool): Call {
  return describeCall({ address, abi, functionName: "acceptOwnership", args: [] });
}

/** Sends back an NFT that reached the pool by plain `transferFrom`. */
export function returnStrayNft({
  address,
  collection,
  id,
  to,
}: OnPool<{ collection: Address; id: bigint; to: Address }>): Call {
  return describeCall({ address, abi, functionName: "returnStray", args: [collection, id, to] });
}

/** Stops rewards and staking for good, and lifts every wait. */
export function closePool({ address }: OnPool): Call {
  return describeCall({ address, abi, functionName: "close", args: [] });
}

/** Pays out what a closed pool holds beyond what it owes. */
export function withdrawUnearnedRewards({ address, to }: OnPool<{ to: Address }>): Call {
  return describeCall({ address, abi, functionName: "withdrawUnearned", args: [to] });
}

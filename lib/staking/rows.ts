// What the indexer's /pools routes answer with. In JSON, each bigint is a decimal string.
import type { Address, Hash } from "viem";

export interface PoolRow {
  address: Address;
  name: string;
  owner: Address;
  rewardCurrency: Address;
  rewardPerSecond: bigint;
  isClosed: boolean;
  totalStaked: number;
  totalClaimed: bigint;
}

/** An NFT that is staked or unbonding. */
export interface PoolStakeRow {
  pool: Address;
  collection: Address;
  id: bigint;
}

export type PoolEventKind =
  | "funded"
  | "staked"
  | "unstaked"
  | "claimed"
  | "rewardsClaimed"
  | "rewardsDeferred"
  | "strayReturned"
  | "closed"
  | "unearnedWithdrawn";

export interface PoolEventRow {
  order: bigint;
  kind: PoolEventKind;
  /** The staker or the funder. For the owner's actions, the owner. */
  account: Address;
  /** A sum of the reward currency, or a count of NFTs. */
  amount: bigint;
  /** These three are the totals after the event. */
  accountStaked: number;
  accountClaimed: bigint;
  totalClaimed: bigint;
  time: bigint;
  transactionHash: Hash;
}

import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { findOwnedNfts } from "@/lib/nfts/nfts";
import { getPool, type Pool } from "@/lib/staking/pools";
import {
  getPoolStaker,
  getStakePositions,
  type NftRef,
  type PoolStaker,
  type StakePosition,
} from "@/lib/staking/positions";
import { projectRewards } from "@/lib/staking/rewards";

/** The most NFTs of one collection that are looked through for a staker's. */
const SEARCH_LIMIT = 2_000;

/** A pool and one account's part in it, all as of one block. */
export interface StakerView extends PoolStaker {
  pool: Pool;
  positions: StakePosition[];
}

interface StakerRead {
  address: Address;
  account: Address;
}

/** A pool keeps no list of an account's NFTs, so `nfts` names those to check. */
export async function getStakerView(
  client: ChainReader,
  { address, account, nfts }: StakerRead & { nfts: readonly NftRef[] },
): Promise<StakerView> {
  const pool = await getPool(client, { address });
  const { blockNumber } = pool;
  const [staker, positions] = await Promise.all([
    getPoolStaker(client, { address, account, blockNumber }),
    getStakePositions(client, { address, nfts, blockNumber }),
  ]);
  return {
    ...staker,
    pool,
    positions: positions.filter(({ owner }) => sameAddress(owner, account)),
  };
}

/** What the staker can claim at `time`, if nothing happens to the pool before then. */
export function getClaimableAt({ pool, earned, stakedCount }: StakerView, time: bigint): bigint {
  return earned + projectRewards(pool, stakedCount, time);
}

/** Finds an account's staked and unbonding NFTs with no indexer, among those that the pool holds. */
export async function findStakedNfts(
  client: ChainReader,
  { address, account, collections }: StakerRead & { collections: readonly Address[] },
): Promise<NftRef[]> {
  const held: NftRef[] = [];
  for (const collection of collections) {
    const search = findOwnedNfts(client, { collection, owner: address, limit: SEARCH_LIMIT });
    const { ids = [] } = (await unlessReverted(search)) ?? {};
    held.push(...ids.map((id) => ({ collection, id })));
  }
  const positions = await getStakePositions(client, { address, nfts: held });
  return positions
    .filter(({ owner }) => sameAddress(owner, account))
    .map(({ collection, id }) => ({ collection, id }));
}

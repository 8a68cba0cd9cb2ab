import { maxUint256, type Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { backedNftAbi } from "@/lib/generated/backedNft";
import type { Listing } from "@/lib/indexer/page";

import { getTokenPage, type TokenPageQuery } from "../nfts/tokenPage";

export type { TokenPageQuery };

export interface BackedAccessor {
  account: Address;
  /** The most that they may draw in a period, or in total if `period` is 0. `maxUint256` is no limit. */
  allowance: bigint;
  /** In seconds. */
  period: bigint;
  /** 0 for never. */
  expiry: bigint;
  /** The zero address allows any. */
  recipient: Address;
  /** What the permission still allows. The token may hold less. */
  remaining: bigint;
  /** When the allowance is whole again, or 0 if it never will be. */
  renewsAt: bigint;
}

export interface BackedToken {
  id: bigint;
  owner: Address;
  currency: Address;
  amount: bigint;
  /** No burn before this time. */
  unlockTime: bigint;
  /** No transfer before this time. */
  transferableAt: bigint;
  /** 0 for a locked token. */
  accessorLimit: number;
  /** Whatever the minter wrote. Not necessarily a safe link. */
  uri: string;
  accessors: BackedAccessor[];
}

interface TokenQuery {
  address: Address;
  id: bigint;
  blockNumber?: bigint;
}

/** A backed NFT with its accessors, or undefined if it is burnt or was never minted. */
export async function getBackedToken(
  client: ChainReader,
  { address, id, blockNumber }: TokenQuery,
): Promise<BackedToken | undefined> {
  const at = { address, abi: backedNftAbi, args: [id], blockNumber } as const;
  const [owner, backing, accessors] = await Promise.all([
    unlessReverted(client.readContract({ ...at, functionName: "ownerOf" })),
    unlessReverted(client.readContract({ ...at, functionName: "getBacking" })),
    client.readContract({ ...at, functionName: "getAccessors" }),
  ]);
  if (!owner || !backing) return undefined;
  return {
    id,
    owner,
    ...backing,
    unlockTime: BigInt(backing.unlockTime),
    transferableAt: BigInt(backing.transferableAt),
    accessors: accessors.map(({ permission, ...state }) => ({
      ...state,
      ...permission,
      period: BigInt(permission.period),
      expiry: BigInt(permission.expiry),
      renewsAt: BigInt(state.renewsAt),
    })),
  };
}

/** A page of the backed NFTs that exist, or that `owner` has. */
export function getBackedTokens(
  client: ChainReader,
  query: TokenPageQuery,
): Promise<Listing<BackedToken>> {
  return getTokenPage(client, query, (id, blockNumber) =>
    getBackedToken(client, { address: query.address, id, blockNumber }),
  );
}

/** ERC-4353's `stakedAmount`, of a backed NFT, a HEX stake or any other token that has it. */
export function getStakedAmount(
  client: ChainReader,
  { address, id, blockNumber }: TokenQuery,
): Promise<bigint> {
  const at = { address, abi: backedNftAbi, blockNumber };
  return client.readContract({ ...at, functionName: "stakedAmount", args: [id] });
}

/** The total of a currency inside an account's backed NFTs: what the backing proof reads. */
export function getAccountBacking(
  client: ChainReader,
  { address, account, currency }: { address: Address; account: Address; currency: Address },
): Promise<bigint> {
  const args = [account, currency] as const;
  return client.readContract({ address, abi: backedNftAbi, functionName: "backingOf", args });
}

/** An account's place among a token's accessors, if it has one. */
export function findAccessor(
  token: BackedToken,
  account: Address | undefined,
): BackedAccessor | undefined {
  return token.accessors.find((accessor) => sameAddress(accessor.account, account));
}

/** Whether an allowance is the one that stands for no limit. */
export function isUnlimited(allowance: bigint): boolean {
  return allowance === maxUint256;
}

export function hasAccessorExpired({ expiry }: BackedAccessor, now: bigint): boolean {
  return expiry !== 0n && expiry <= now;
}

/** The most that an accessor can draw now: their allowance, or what the token holds if that is less. */
export function getDrawableAmount(token: BackedToken, accessor: BackedAccessor): bigint {
  return accessor.remaining < token.amount ? accessor.remaining : token.amount;
}

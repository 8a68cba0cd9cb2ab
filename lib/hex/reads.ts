import type { Address } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { hexTransferableAbi as abi } from "@/lib/generated/hexTransferable";
import type { Listing } from "@/lib/indexer/page";
import { getTokenPage, type TokenPageQuery } from "@/lib/nfts/tokenPage";

import { getHexSchedule, type HexSchedule } from "./terms";

export interface HexSettings {
  hexToken: Address;
  /** A fraction times 2^64. */
  fee: bigint;
  collectedFees: bigint;
  stakesOpened: bigint;
  owner: Address;
  /** Who has been offered the ownership, or the zero address. */
  pendingOwner: Address;
}

export interface HexStake extends HexSchedule {
  id: bigint;
  owner: Address;
  principal: bigint;
  days: number;
  startedAt: bigint;
}

export async function getHexSettings(
  client: ChainReader,
  { address }: { address: Address },
): Promise<HexSettings> {
  const [hexToken, fee, collectedFees, stakesOpened, owner, pendingOwner] = await Promise.all([
    client.readContract({ address, abi, functionName: "hexToken" }),
    client.readContract({ address, abi, functionName: "fee" }),
    client.readContract({ address, abi, functionName: "collectedFees" }),
    client.readContract({ address, abi, functionName: "stakesOpened" }),
    client.readContract({ address, abi, functionName: "owner" }),
    client.readContract({ address, abi, functionName: "pendingOwner" }),
  ]);
  return { hexToken, fee, collectedFees, stakesOpened, owner, pendingOwner };
}

/** A stake, or undefined if it has ended or was never opened. */
export async function getHexStake(
  client: ChainReader,
  { address, id, blockNumber }: { address: Address; id: bigint; blockNumber?: bigint },
): Promise<HexStake | undefined> {
  const at = { address, abi, args: [id], blockNumber } as const;
  const [owner, stake] = await Promise.all([
    unlessReverted(client.readContract({ ...at, functionName: "ownerOf" })),
    unlessReverted(client.readContract({ ...at, functionName: "getStake" })),
  ]);
  if (!owner || !stake) return undefined;
  const { principal, stakeDays: days } = stake;
  const startedAt = BigInt(stake.startedAt);
  return { id, owner, principal, days, startedAt, ...getHexSchedule(startedAt, days) };
}

/** A page of the open stakes, or of those that `owner` has. */
export function getHexStakes(
  client: ChainReader,
  query: TokenPageQuery,
): Promise<Listing<HexStake>> {
  return getTokenPage(client, query, (id, blockNumber) =>
    getHexStake(client, { address: query.address, id, blockNumber }),
  );
}

/** What ending a stake would pay now, penalties included. It runs the real unstake as a simulation. */
export async function getHexProceeds(
  client: ChainReader,
  { address, id, owner }: { address: Address; id: bigint; owner: Address },
): Promise<bigint> {
  const { result } = await client.simulateContract({
    address,
    abi,
    functionName: "unstake",
    args: [id],
    account: owner,
  });
  return result;
}

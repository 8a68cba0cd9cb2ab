import type { Address, PublicClient } from "viem";

import { getTokenPage, type TokenPage, type TokenPageQuery } from "@/lib/backed/tokenPage";
import { hexTransferableAbi as abi } from "@/lib/generated/hexTransferable";
import { unlessReverted } from "@/lib/rpcFailure";

import { hexSchedule, type HexSchedule } from "./terms";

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
  startedAt: number;
}

export async function getHexSettings(
  client: PublicClient,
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

/** A stake, or null if it has ended or was never opened. */
export async function getHexStake(
  client: PublicClient,
  { address, id, blockNumber }: { address: Address; id: bigint; blockNumber?: bigint },
): Promise<HexStake | null> {
  const at = { address, abi, args: [id], blockNumber } as const;
  const [owner, stake] = await Promise.all([
    unlessReverted(client.readContract({ ...at, functionName: "ownerOf" })),
    unlessReverted(client.readContract({ ...at, functionName: "getStake" })),
  ]);
  if (!owner || !stake) return null;
  const { principal, stakeDays: days, startedAt } = stake;
  return { id, owner, principal, days, startedAt, ...hexSchedule(startedAt, days) };
}

/** A page of the open stakes, or of those that `owner` has. */
export function getHexStakes(
  client: PublicClient,
  query: TokenPageQuery,
): Promise<TokenPage<HexStake>> {
  return getTokenPage(client, query, (id, blockNumber) =>
    getHexStake(client, { address: query.address, id, blockNumber }),
  );
}

/** What ending a stake would pay now, penalties included. It runs the real unstake as a simulation. */
export async function getHexProceeds(
  client: PublicClient,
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

// Members as the chain lists them, with no indexer.
import type { Address } from "viem";

import { decodeStatus, registryOf } from "@/lib/access/codec";
import type { AccessRef, ConnectionStatus } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";

/** About 3 million gas a read, which any RPC allows. */
const ROSTER_PAGE_SIZE = 500;

/** As stored: a lapsed connection is "open" until someone closes it. */
export interface RosterEntry {
  account: Address;
  status: ConnectionStatus;
  role: number;
  start: bigint;
  end: bigint;
  held: bigint;
}

/** Accounts that have ever asked or joined, in the order in which they first did. */
export async function getRoster(
  client: ChainReader,
  page: AccessRef & { offset?: number; limit?: number },
): Promise<RosterEntry[]> {
  const { contracts, accessId, offset = 0, limit = ROSTER_PAGE_SIZE } = page;
  const entries = await client.readContract({
    ...registryOf(contracts),
    functionName: "getRoster",
    args: [accessId, BigInt(offset), BigInt(limit)],
  });
  return entries.map((entry) => ({
    ...entry,
    status: decodeStatus(entry.status),
    start: BigInt(entry.start),
    end: BigInt(entry.end),
  }));
}

/** The whole roster, read a page at a time as it is consumed. */
export async function* walkRoster(
  client: ChainReader,
  ref: AccessRef,
): AsyncGenerator<RosterEntry, void> {
  for (let offset = 0; ; offset += ROSTER_PAGE_SIZE) {
    const page = await getRoster(client, { ...ref, offset });
    yield* page;
    if (page.length < ROSTER_PAGE_SIZE) return;
  }
}

/** Those of `accounts` whose connection runs at `now`, or is booked for later. */
export async function findMembers(
  client: ChainReader,
  { accounts, now, ...ref }: AccessRef & { accounts: readonly Address[]; now: bigint },
): Promise<Address[]> {
  const members = new Set<string>();
  for await (const { account, status, end } of walkRoster(client, ref)) {
    if (status === "open" && end > now) members.add(account.toLowerCase());
  }
  return accounts.filter((account) => members.has(account.toLowerCase()));
}

/** A member whose connection has lapsed and still takes a seat, in `role` if one is named. */
export async function findLapsed(
  client: ChainReader,
  { role, now, ...ref }: AccessRef & { now: bigint; role?: number },
): Promise<Address | undefined> {
  for await (const entry of walkRoster(client, ref)) {
    const isWanted = role === undefined || entry.role === role;
    if (isWanted && entry.status === "open" && entry.end <= now) return entry.account;
  }
  return undefined;
}

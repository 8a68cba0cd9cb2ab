// Members as the chain lists them, with no indexer.
import type { Address } from "viem";

import { decodeStatus, registryOf } from "@/lib/access/codec";
import { numberOf } from "@/lib/access/numbers";
import type { AccessRef, ConnectionStatus } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";

/** A few million gas a read, which any RPC allows. */
const ROSTER_PAGE_SIZE = 500;

/** As stored: a lapsed connection is "open" until someone closes it. */
export interface RosterEntry {
  account: Address;
  number: number;
  quantity: number;
  /** Its sale's, or 0 in a role without options. */
  serial: number;
  /** Where its seats begin within the sale. */
  firstSeat: number;
  status: ConnectionStatus;
  role: number;
  start: bigint;
  end: bigint;
  held: bigint;
}

/** The latest request or connection under each number of each account, in order of first use. */
export async function getRoster(
  client: ChainReader,
  page: AccessRef & { offset?: number; limit?: number },
): Promise<RosterEntry[]> {
  const { contracts, accessId, offset = 0, limit = ROSTER_PAGE_SIZE } = page;
  const args = [accessId, BigInt(offset), BigInt(limit)] as const;
  const read = { ...registryOf(contracts), args };
  const entries = supports(contracts, "severalConnections")
    ? (await client.readContract({ ...read, functionName: "getRosterRows" })).map(
        ({ entry, connectionId, sale: { quantity, serial, firstSeat } }) => ({
          ...entry,
          number: numberOf(connectionId),
          quantity,
          serial,
          firstSeat,
        }),
      )
    : (await client.readContract({ ...read, functionName: "getRoster" })).map((entry) => ({
        ...entry,
        number: 0,
        quantity: 1,
        serial: 0,
        firstSeat: 0,
      }));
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

type LapsedSearch = AccessRef & { now: bigint; role?: number };

/** A connection that has lapsed and still takes a seat, in `role` if one is named. */
export async function findLapsedConnection(
  client: ChainReader,
  search: LapsedSearch,
): Promise<RosterEntry | undefined> {
  for await (const entry of walkLapsed(client, search)) return entry;
  return undefined;
}

/** `findLapsedConnection` among accounts' first connections, which an address alone names. */
export async function findLapsed(
  client: ChainReader,
  search: LapsedSearch,
): Promise<Address | undefined> {
  for await (const { account, number } of walkLapsed(client, search)) {
    if (number === 0) return account;
  }
  return undefined;
}

async function* walkLapsed(
  client: ChainReader,
  { role, now, ...ref }: LapsedSearch,
): AsyncGenerator<RosterEntry, void> {
  for await (const entry of walkRoster(client, ref)) {
    const isWanted = role === undefined || entry.role === role;
    if (isWanted && entry.status === "open" && entry.end <= now) yield entry;
  }
}

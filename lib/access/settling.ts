// Finding the connections that are worth settling, and settling any number of them.
import type { Address, PublicClient } from "viem";

import { collectEarnings } from "@/lib/access/money";
import { settleConnections } from "@/lib/access/moves";
import { previewConnection, type Preview } from "@/lib/access/preview";
import { walkRoster, type RosterEntry } from "@/lib/access/roster";
import { getStored } from "@/lib/access/stored";
import { SETTLE_BATCH_SIZE, type AccessRef, type Role } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { inBatches } from "@/lib/tx/batches";

type Search = AccessRef & { now: bigint };

const READS_AT_ONCE = 100;

async function listRoster(client: PublicClient, ref: AccessRef): Promise<RosterEntry[]> {
  const entries: RosterEntry[] = [];
  for await (const entry of walkRoster(client, ref)) entries.push(entry);
  return entries;
}

async function keepWanted(
  entries: readonly RosterEntry[],
  isWanted: (entry: RosterEntry) => Promise<boolean>,
): Promise<RosterEntry[]> {
  const found: RosterEntry[] = [];
  for (const batch of inBatches(entries, READS_AT_ONCE)) {
    const wanted = await Promise.all(batch.map(isWanted));
    found.push(...batch.filter((_, index) => wanted[index]));
  }
  return found;
}

function previewSettling(
  client: PublicClient,
  search: Search,
  { account, number }: RosterEntry,
): Promise<Preview | undefined> {
  return unlessReverted(
    previewConnection(client, { ...search, account, number, action: "settle" }),
  );
}

/**
 * Connections whose settlement would add to the earnings in a currency, from the chain alone. The
 * roster does not say which terms each pinned, so a role that has changed may bring in a few more.
 */
export async function findEarning(
  client: PublicClient,
  { roles, currency, ...search }: Search & { roles: readonly Role[]; currency: Address },
): Promise<RosterEntry[]> {
  async function paysHolder(entry: RosterEntry): Promise<boolean> {
    const due = await previewSettling(client, search, entry);
    return due !== undefined && due.toHolder + due.coverToHolder + due.earlier.toHolder > 0n;
  }

  const ofTickets = new Map<string, Promise<boolean>>();
  return keepWanted(await listRoster(client, search), async (entry) => {
    const role = roles.find(({ id }) => id === entry.role);
    if (!role || entry.held === 0n) return false;
    if (sameAddress(role.terms.currency, currency)) {
      if (role.terms.model === "stream") return true;
    } else if (role.version === 1) return false;
    if (!role.options?.date || role.terms.model !== "oneTime" || entry.serial === 0)
      return paysHolder(entry);

    // Tickets for one date fall due together, so the first answers for all.
    const kind = `${entry.role} ${entry.status} ${entry.end}`;
    const answer = ofTickets.get(kind) ?? paysHolder(entry);
    ofTickets.set(kind, answer);
    return answer;
  });
}

/**
 * Connections that have lapsed and still take a seat, or whose held money or cover a deadline has
 * decided. `unsettled` is the access's.
 */
export async function findClosable(
  client: PublicClient,
  { unsettled, ...search }: Search & { unsettled: number },
): Promise<RosterEntry[]> {
  const entries = await listRoster(client, search);
  // The roster leaves out cover, so that is looked for only if held money does not explain the count.
  const holding = entries.filter(({ status, held }) => status !== "open" && held > 0n);
  return keepWanted(entries, async (entry) => {
    const { account, number, status, end, held } = entry;
    if (status === "open") return end <= search.now;
    if (held > 0n)
      return ((await previewSettling(client, search, entry))?.state.held ?? held) < held;
    if (holding.length >= unsettled) return false;
    const stored = await getStored(client, { ...search, account, number });
    return stored !== undefined && stored.cover > 0n && stored.state.clock <= search.now;
  });
}

export function settleInBatches(batch: Parameters<typeof settleConnections>[0]): Call[] {
  return inBatches(batch.accounts, SETTLE_BATCH_SIZE).map((accounts) =>
    settleConnections({ ...batch, accounts }),
  );
}

/** Each call withdraws what it has settled, so stopping part of the way leaves nothing behind. */
export function collectInBatches(collection: Parameters<typeof collectEarnings>[0]): Call[] {
  const batches = inBatches(collection.accounts, SETTLE_BATCH_SIZE);
  return (batches.length > 0 ? batches : [[]]).map((accounts) =>
    collectEarnings({ ...collection, accounts }),
  );
}

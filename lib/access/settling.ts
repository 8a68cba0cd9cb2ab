// Finding the connections that are worth settling, and settling any number of them.
import type { Address, PublicClient } from "viem";

import { collectEarnings } from "@/lib/access/money";
import { settleConnections } from "@/lib/access/moves";
import { previewConnection, type Preview } from "@/lib/access/preview";
import { walkRoster, type RosterEntry } from "@/lib/access/roster";
import { SETTLE_BATCH_SIZE, type AccessRef, type Role } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { inBatches } from "@/lib/tx/batches";
import type { Call } from "@/lib/tx/call";

type Search = AccessRef & { now: bigint };
/** Yes, no, or a question to put to the connection's preview. */
type Verdict = boolean | ((preview: Preview) => boolean);

const PREVIEWS_AT_ONCE = 100;

async function searchRoster(
  client: PublicClient,
  { now, ...ref }: Search,
  judge: (entry: RosterEntry) => Verdict,
): Promise<Address[]> {
  const entries: RosterEntry[] = [];
  for await (const entry of walkRoster(client, ref)) entries.push(entry);

  async function isWanted(entry: RosterEntry): Promise<boolean> {
    const verdict = judge(entry);
    if (typeof verdict === "boolean") return verdict;
    const request = { ...ref, account: entry.account, action: "settle", now } as const;
    const preview = await unlessReverted(previewConnection(client, request));
    return preview !== undefined && verdict(preview);
  }

  const found: Address[] = [];
  for (const batch of inBatches(entries, PREVIEWS_AT_ONCE)) {
    const wanted = await Promise.all(batch.map(isWanted));
    found.push(...batch.filter((_, index) => wanted[index]).map(({ account }) => account));
  }
  return found;
}

/**
 * Members whose settlement would add to the earnings in a currency, from the chain alone. The
 * roster does not say which terms each pinned, so a role that has changed may bring in a few more.
 */
export function findEarning(
  client: PublicClient,
  { roles, currency, ...search }: Search & { roles: readonly Role[]; currency: Address },
): Promise<Address[]> {
  return searchRoster(client, search, (entry) => {
    const role = roles.find(({ id }) => id === entry.role);
    if (!role || entry.held === 0n) return false;
    if (sameAddress(role.terms.currency, currency)) {
      if (role.terms.model === "stream") return true;
    } else if (role.version === 1) return false;
    return ({ toHolder, coverToHolder, earlier }) =>
      toHolder + coverToHolder + earlier.toHolder > 0n;
  });
}

/** Members who have lapsed and still take a seat, or whose held money a deadline has decided. */
export function findClosable(client: PublicClient, search: Search): Promise<Address[]> {
  return searchRoster(client, search, ({ status, end, held }) => {
    if (status === "open") return end <= search.now;
    return held > 0n && (({ state }) => state.held < held);
  });
}

export function settleInBatches(batch: AccessRef & { accounts: readonly Address[] }): Call[] {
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

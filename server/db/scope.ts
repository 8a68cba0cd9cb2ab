import { unionAll } from "drizzle-orm/pg-core";
import { and, eq, like, max, min, type Column, type SQL } from "drizzle-orm";
import type { Address, PublicClient } from "viem";

import { causesOf } from "@/lib/chain/rpcFailure";
import { gate, ofAccess } from "@/server/db/columns";
import type { Database } from "@/server/db/open";

/** The error code for history that a node has dropped (EIP-4444). */
const PRUNED = 4_444;

/** A registry that has any row has one in these. Each subject declares the rest of its table. */
const NAMED_TABLES = [
  "contents",
  "door_staff",
  "check_ins",
  "access_settings",
  "ticket_passes",
  "messages",
  "cursors",
  "people",
  "posts",
  "invitations",
  "receipts",
  "team_links",
  "calendars",
  "apps",
].map((name) => gate.table(name, { deployment: ofAccess.deployment }));

/** The access that rows belong to. */
export interface Scope {
  deployment: string;
  accessId: bigint;
}

/** The same, and who holds it now. Addresses carry their checksums. */
export interface HolderScope extends Scope {
  holder: Address;
}

export interface Registry {
  chainId: number;
  contracts: { AccessRegistry: Address };
}

export function shortNameOf({ chainId, contracts }: Registry): string {
  return `${chainId}:${contracts.AccessRegistry}`.toLowerCase();
}

/** Names a registry on one chain. A restarted local chain has the same id, but a new first block. */
export async function identifyDeployment(
  client: PublicClient,
  registry: Registry,
): Promise<string> {
  const ask = (options?: { retryCount: number }): Promise<{ hash: string | null } | null> =>
    client.request({ method: "eth_getBlockByNumber", params: ["0x0", false] }, options);
  // An outage is worth waiting out, but a pruned block does not come back.
  const first = await ask({ retryCount: 0 }).catch((error: unknown) =>
    causesOf(error).some(({ code }) => code === PRUNED) ? null : ask(),
  );
  if (!first?.hash) throw new Error("The node does not have block 0.");
  return `${shortNameOf(registry)}:${first.hash}`.toLowerCase();
}

/** Names that this registry's rows are stored under. If there are several, it gives at least two. */
export async function findStoredNames(db: Database, registry: Registry): Promise<string[]> {
  const [one, two, ...others] = NAMED_TABLES.map((table) =>
    db
      .select({ first: min(table.deployment), last: max(table.deployment) })
      .from(table)
      .where(like(table.deployment, `${shortNameOf(registry)}%`)),
  );
  const ends = one && two ? await unionAll(one, two, ...others) : [];
  const names = ends.flatMap(({ first, last }) => [first, last]);
  return [...new Set(names)].filter((name) => name !== null);
}

/**
 * The name for a registry's rows, which stays the same when block 0 comes or goes: a provider may
 * prune it, or keep it on some of its nodes. Rows begun without it have a name without its hash.
 */
export async function chooseName(
  client: PublicClient,
  registry: Registry,
  stored: readonly string[],
): Promise<string> {
  const shortName = shortNameOf(registry);
  if (stored.includes(shortName)) return shortName;
  try {
    return await identifyDeployment(client, registry);
  } catch (error) {
    // Several chains have had this id, and only block 0 can say which this is.
    if (stored.length > 1) throw error;
    return stored[0] ?? shortName;
  }
}

export function inScope(table: Record<keyof Scope, Column>, scope: Scope): SQL | undefined {
  return and(eq(table.deployment, scope.deployment), eq(table.accessId, scope.accessId));
}

export function inTenure(
  table: Record<keyof HolderScope, Column>,
  scope: HolderScope,
): SQL | undefined {
  return and(inScope(table, scope), eq(table.holder, scope.holder));
}

export function toSeconds(date: Date): number {
  return Math.floor(date.getTime() / 1_000);
}

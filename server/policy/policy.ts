import { eq } from "drizzle-orm";
import { type Address, erc721Abi, type PublicClient } from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Deployment } from "@/lib/config/deployment";
import { type Policy, serves, type Target } from "@/lib/policy/policy";
import { getDeployment } from "@/server/config/deployment";
import { getSettings, type Settings } from "@/server/config/settings";
import { shared } from "@/server/config/shared";
import { getDatabase } from "@/server/db/database";
import type { Database } from "@/server/db/open";
import { type Registry, shortNameOf } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import { hidden } from "@/server/policy/tables";

/** So another server's hiding counts here within this long. */
const FRESH_MS = 5_000;

const known = shared("hidden", () => new Map<string, { hidden: Target[]; readAt: number }>());

/** While the database is down, what was last known stands: payments do not wait for it. */
export async function readPolicy({
  db,
  deployment,
  settings,
}: {
  db: Database | (() => Promise<Database>);
  deployment: Registry;
  settings: Settings;
}): Promise<Policy> {
  const registry = shortNameOf(deployment);
  let last = known.get(registry) ?? { hidden: [], readAt: -Infinity };
  if (performance.now() - last.readAt > FRESH_MS) {
    const readAt = performance.now();
    const read = async (): Promise<Target[]> =>
      (db instanceof Function ? await db() : db)
        .select({ kind: hidden.kind, id: hidden.id })
        .from(hidden)
        .where(eq(hidden.registry, registry));
    last = { hidden: await read().catch(() => last.hidden), readAt };
    known.set(registry, last);
  }
  return { sellers: settings.sellers, hidden: last.hidden };
}

/** The same for a web server. */
export function getPolicy(): Promise<Policy> {
  const db = async (): Promise<Database> => (await getDatabase()).db;
  return readPolicy({ db, deployment: getDeployment(), settings: getSettings() });
}

/** Those of these accesses that the relayer pays nothing for. It asks the chain only where SELLERS is set. */
export async function findUnserved(
  place: Parameters<typeof readPolicy>[0] & { client: PublicClient; deployment: Deployment },
  accessIds: readonly bigint[],
): Promise<bigint[]> {
  const policy = await readPolicy(place);
  const unserved: bigint[] = [];
  for (const accessId of new Set(accessIds)) {
    const read = {
      address: place.deployment.contracts.AccessRegistry,
      abi: erc721Abi,
      functionName: "ownerOf",
      args: [accessId],
    } as const;
    const holder =
      policy.sellers.length > 0 ? await unlessReverted(place.client.readContract(read)) : undefined;
    if (!serves(policy, { accessId, holder })) unserved.push(accessId);
  }
  return unserved;
}

export function forgetPolicy(): void {
  known.clear();
}

export const NOT_SERVED = "This site does not serve this access.";

export async function requireServed(access: { accessId: bigint; holder: Address }): Promise<void> {
  if (!serves(await getPolicy(), access)) throw new Refusal(404, NOT_SERVED);
}

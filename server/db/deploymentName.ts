import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import { chooseName, findStoredNames, type Scope } from "@/server/db/scope";
import { fromChain } from "@/server/http/refusal";

let asking: Promise<string> | undefined;

/**
 * The name that this server's rows are under. It is not cached, so that all servers agree, but
 * requests that come together share one asking: it takes a query and a block.
 */
export function nameDeployment(): Promise<string> {
  return (asking ??= ask().finally(() => (asking = undefined)));
}

async function ask(): Promise<string> {
  const registry = getDeployment();
  const stored = await fromDatabase((db) => findStoredNames(db, registry));
  return fromChain(chooseName(getChainClient(), registry, stored));
}

/** For a route that need not ask who holds the access. */
export async function scopeOf(accessId: bigint): Promise<Scope> {
  return { deployment: await nameDeployment(), accessId };
}

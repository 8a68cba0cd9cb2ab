import { getChainClient } from "@/lib/server/chainClient";
import { fromDatabase } from "@/lib/server/db/database";
import { chooseName, findStoredNames } from "@/lib/server/db/scope";
import { getDeployment } from "@/lib/server/deployment";
import { fromChain } from "@/lib/server/http/refusal";

let asking: Promise<string> | undefined;

/**
 * The name that this server's rows are under. It is not cached, so that all servers agree, but
 * requests that come together share one asking: it takes seven queries and a block.
 */
export function nameDeployment(): Promise<string> {
  return (asking ??= ask().finally(() => (asking = undefined)));
}

async function ask(): Promise<string> {
  const registry = getDeployment();
  const stored = await fromDatabase((db) => findStoredNames(db, registry));
  return fromChain(chooseName(getChainClient(), registry, stored));
}

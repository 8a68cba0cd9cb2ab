import { type Address, zeroAddress } from "viem";

import { getChainHead } from "@/lib/chain/time";
import { supports } from "@/lib/config/features";
import { getStanding, type Standing } from "@/lib/guard/check";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { scopeOf } from "@/server/db/deploymentName";
import type { HolderScope } from "@/server/db/scope";
import { fromChain, Refusal } from "@/server/http/refusal";
import { requireServed } from "@/server/policy/policy";

export interface StandingQuery {
  roles?: readonly number[];
  /** Whether `holdings` must list every connection. */
  readsAll?: boolean;
}

/** Where an account stands with an access that exists, read from the chain just now. */
export async function readStanding(
  accessId: bigint,
  account: Address,
  { roles, readsAll }: StandingQuery = {},
): Promise<Standing & { holder: Address }> {
  const { contracts } = getDeployment();
  const { holder, ...standing } = await fromChain(
    getStanding(getChainClient(), {
      contracts,
      accessId,
      account,
      roles,
      readsAll: readsAll && supports(contracts, "severalConnections"),
    }),
  );
  if (!holder) throw new Refusal(404, `There is no access ${accessId}.`);
  return { ...standing, holder };
}

/** For a route that anyone may call. */
export async function readHolderScope(accessId: bigint): Promise<HolderScope> {
  const [{ holder }, scope] = await Promise.all([
    readStanding(accessId, zeroAddress),
    scopeOf(accessId),
  ]);
  await requireServed({ accessId, holder });
  return { ...scope, holder };
}

/** The chain's time. */
export async function readNow(): Promise<bigint> {
  return (await fromChain(getChainHead(getChainClient()))).now;
}

/** For a row's `addedIn`. */
export function readBlockNumber(): Promise<bigint> {
  return fromChain(getChainClient().getBlockNumber());
}

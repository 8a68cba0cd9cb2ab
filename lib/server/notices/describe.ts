import type { PublicClient } from "viem";

import { registryOf } from "@/lib/access/codec";
import { skipBoundNotice } from "@/lib/access/metadata";
import { accessTitle, connectionPath } from "@/lib/access/names";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Contracts } from "@/lib/config/deployment";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { decodeMetadata } from "@/lib/metadata/metadata";
import type { About } from "@/lib/server/notices/notice";
import { poolName } from "@/lib/staking/wording";
import { isolate } from "@/lib/text/direction";
import { cleanText } from "@/lib/text/userText";

export function pathOf(about: About): string {
  return "pool" in about ? `/pools/${about.pool}` : connectionPath(about.accessId, about);
}

/** The name of what a notice or a calendar's entry is about. */
export async function describeAbout(
  client: PublicClient,
  contracts: Contracts,
  about: About,
): Promise<{ name: string; timeZone?: string }> {
  if ("pool" in about) {
    const { pool: address } = about;
    const name = await client.readContract({ address, abi: stakingPoolAbi, functionName: "name" });
    return { name: oneLine(poolName({ name, address })) };
  }
  const id = BigInt(about.accessId);
  const uri = await unlessReverted(
    client.readContract({ ...registryOf(contracts), functionName: "getMetadataUri", args: [id] }),
  );
  const metadata = decodeMetadata(skipBoundNotice(id, uri ?? ""));
  return { name: oneLine(accessTitle(id, metadata?.name)), timeZone: metadata?.timeZone };
}

function oneLine(name: string): string {
  return isolate(cleanText(name.replace(/\s+/g, " "), 80) ?? "");
}

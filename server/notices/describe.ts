import type { PublicClient } from "viem";

import { registryOf } from "@/lib/access/codec";
import { skipBoundNotice } from "@/lib/access/metadata";
import { accessTitle, connectionPath } from "@/lib/access/names";
import type { Contracts } from "@/lib/config/deployment";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { poolName } from "@/lib/staking/wording";
import { isolate } from "@/lib/text/direction";
import { toLine } from "@/lib/text/userText";
import { readTexts, type TextCall } from "@/server/access/readTexts";
import type { About } from "@/server/notices/notice";

export function pathOf(about: About): string {
  return "pool" in about ? `/pools/${about.pool}` : connectionPath(about.accessId, about);
}

interface Description {
  name: string;
  timeZone?: string;
  place?: string;
}

/** The name of what a notice is about. */
export async function describeAbout(
  client: PublicClient,
  contracts: Contracts,
  about: About,
): Promise<Description> {
  const [text] = await readTexts(client, [callFor(contracts, about)]);
  return describe(about, text);
}

/** The names of many, in their order. Each access and each pool is read once, in batches. */
export async function nameAll(
  client: PublicClient,
  contracts: Contracts,
  abouts: readonly About[],
): Promise<string[]> {
  const keyOf = (about: About): string => ("pool" in about ? about.pool : about.accessId);
  const distinct = [...new Map(abouts.map((about) => [keyOf(about), about])).values()];
  const texts = await readTexts(
    client,
    distinct.map((about) => callFor(contracts, about)),
  );
  const names = new Map(
    distinct.map((about, at) => [keyOf(about), describe(about, texts[at]).name]),
  );
  return abouts.map((about) => names.get(keyOf(about)) ?? "");
}

function callFor(contracts: Contracts, about: About): TextCall {
  return "pool" in about
    ? { address: about.pool, abi: stakingPoolAbi, functionName: "name" }
    : { ...registryOf(contracts), functionName: "getMetadataUri", args: [BigInt(about.accessId)] };
}

function describe(about: About, text = ""): Description {
  if ("pool" in about) return { name: oneLine(poolName({ name: text, address: about.pool })) };
  const id = BigInt(about.accessId);
  const metadata = decodeMetadata(skipBoundNotice(id, text));
  return {
    name: oneLine(accessTitle(id, metadata?.name)),
    timeZone: metadata?.timeZone,
    place: metadata?.place && oneLine(metadata.place),
  };
}

function oneLine(name: string): string {
  return isolate(toLine(name, 80));
}

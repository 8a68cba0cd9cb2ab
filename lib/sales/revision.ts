import { toFunctionSelector, zeroAddress } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { AccessContracts } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";

/**
 * Whether the contracts have today's rules for codes, seasons, plans, orders, dates and hand-overs.
 * The second release's have the same deployment file, so the registry is asked for its functions.
 * docs/compatibility.md lists the differences.
 */
export async function hasRevisedSales(
  client: Pick<ChainReader, "readContract">,
  contracts: AccessContracts,
): Promise<boolean> {
  if (!supports(contracts, "options")) return false;
  const part = await client.readContract({
    ...registryOf(contracts),
    functionName: "facetAddress",
    args: [toFunctionSelector("tenureOf(uint256)")],
  });
  return part !== zeroAddress;
}

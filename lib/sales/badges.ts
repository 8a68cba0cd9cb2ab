// Addresses that answer ERC-721's `balanceOf` for an access, for tools that gate on NFTs.
import type { Address } from "viem";

import type { AccessContracts, AccessRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { badgesAbi } from "@/lib/generated/badges";

/** Role 0, the default, stands for every role. */
type BadgeRef = AccessRef & { role?: number };

function badgesOf({ Badges: address }: AccessContracts): {
  address: Address;
  abi: typeof badgesAbi;
} {
  if (!address) throw new RangeError("The first release's contracts have no badges.");
  return { address, abi: badgesAbi };
}

/** Undefined until someone has created it. */
export async function getBadge(
  client: ChainReader,
  { contracts, accessId, role = 0 }: BadgeRef,
): Promise<Address | undefined> {
  const address = await client.readContract({
    ...badgesOf(contracts),
    functionName: "badgeOf",
    args: [accessId, role],
  });
  return (await client.getCode({ address })) && address;
}

/** Anyone can send it. */
export function createBadge({ contracts, accessId, role = 0 }: BadgeRef): Call {
  return describeCall({
    ...badgesOf(contracts),
    functionName: "createBadge",
    args: [accessId, role],
  });
}

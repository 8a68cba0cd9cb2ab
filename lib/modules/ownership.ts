import type { Address } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
// Lists and rates share these functions, so either ABI serves both.
import { describeCall, type Call } from "@/lib/chain/call";
import { ratesAbi as abi } from "@/lib/generated/rates";

export function renameModule({ address, name }: { address: Address; name: string }): Call {
  return describeCall({ address, abi, functionName: "rename", args: [name] });
}

/** Offers a list or rates to a new owner, who must accept. The zero address withdraws the offer. */
export function offerModuleOwnership({ address, to }: { address: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "transferOwnership", args: [to] });
}

export function acceptModuleOwnership({ address }: { address: Address }): Call {
  return describeCall({ address, abi, functionName: "acceptOwnership", args: [] });
}

/** Gives up ownership, so that nobody can ever edit the list or the rates again. */
export function freezeModule({ address }: { address: Address }): Call {
  return describeCall({ address, abi, functionName: "renounceOwnership", args: [] });
}

export async function getModuleOwnership(
  client: ChainReader,
  { address }: { address: Address },
): Promise<{ name: string; owner: Address; pendingOwner: Address }> {
  const [name, owner, pendingOwner] = await Promise.all([
    client.readContract({ address, abi, functionName: "name" }),
    client.readContract({ address, abi, functionName: "owner" }),
    client.readContract({ address, abi, functionName: "pendingOwner" }),
  ]);
  return { name, owner, pendingOwner };
}

import type { Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { ratesAbi as abi } from "@/lib/generated/rates";
import { getModuleOwnership } from "@/lib/modules/ownership";
import type { Fee, LabelledFee, RatesInfo } from "@/lib/modules/types";

/** Replaces the whole schedule. Those who have already joined keep the one that they accepted. */
export function setRates({
  address,
  fees,
}: {
  address: Address;
  fees: readonly LabelledFee[];
}): Call {
  return describeCall({ address, abi, functionName: "setFees", args: [fees] });
}

export async function getRates(
  client: ChainReader,
  { address }: { address: Address },
): Promise<RatesInfo> {
  const [ownership, fees] = await Promise.all([
    getModuleOwnership(client, { address }),
    client.readContract({ address, abi, functionName: "labelledFees" }),
  ]);
  return { kind: "rates", address, ...ownership, fees, size: fees.length };
}

/** What any fee module, custom ones included, charges on one host. */
export function getModuleFees(
  client: ChainReader,
  { address, host, hostId }: { address: Address; host: Address; hostId: bigint },
): Promise<readonly Fee[]> {
  return client.readContract({ address, abi, functionName: "fees", args: [host, hostId] });
}

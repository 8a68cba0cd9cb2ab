// The relayer's amounts of gas are written for Osaka's rules. Under Amsterdam's, new storage costs
// over four times as much, so they grow with what a new slot costs on the chain itself.
import { withCache } from "viem";

import { getSlotGas } from "@/lib/tx/gasLimit";
import type { Relayer } from "@/server/relay/send";

/** A little more than `getSlotGas` gives under Osaka's rules. */
const OSAKA_SLOT = 30_000n;

/** Turns an amount of gas under Osaka's rules into one for this chain's. */
export type GasRules = (gas: bigint) => bigint;

export async function readGasRules({ client, account }: Relayer): Promise<GasRules> {
  const slot = await withCache(() => getSlotGas({ client, account: account.address }), {
    cacheKey: `slotGas.${client.uid}`,
    cacheTime: 60_000,
  });
  return (gas) => (slot > OSAKA_SLOT ? (gas * slot) / OSAKA_SLOT : gas);
}

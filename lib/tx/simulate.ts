import { isOutage } from "@/lib/chain/rpcFailure";
import { getRevertData } from "@/lib/tx/revert";
import type { Transaction, WriteContext } from "@/lib/tx/types";

/** The most gas that one transaction may have (EIP-7825). */
const GAS_CAP = 2n ** 24n;

/**
 * Streams and rewards accrue between the estimate and the block, so a call may write storage that
 * it skipped when estimated. Unused gas is not charged.
 */
export function withGasMargin(estimate: bigint): bigint {
  const padded = estimate + estimate / 5n + 60_000n;
  return estimate <= GAS_CAP && padded > GAS_CAP ? GAS_CAP : padded;
}

/** Runs a transaction without sending it. Returns the gas to give it, or throws why it would fail. */
export async function simulate(
  { client, account }: Pick<WriteContext, "client" | "account">,
  { to, data, value }: Transaction,
): Promise<bigint> {
  try {
    return withGasMargin(await client.estimateGas({ account, to, data, value, prepare: false }));
  } catch (error) {
    // Some nodes give the reason for a revert only to a plain call.
    if (!isOutage(error) && !getRevertData(error)) await client.call({ account, to, data, value });
    throw error;
  }
}

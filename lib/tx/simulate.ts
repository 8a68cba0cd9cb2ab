import { causesOf, isOutage } from "@/lib/chain/rpcFailure";
import { getRevertData } from "@/lib/tx/revert";
import type { Transaction, WriteContext } from "@/lib/tx/types";

/** Nodes have no code for a want of gas. Behind a proxy contract it is a revert with no data. */
const GAS_TROUBLE = /gas|too large|oversized|revert/i;

/** Whether an estimate may have failed only because the transaction does too much. */
export function isAboutGas(error: unknown): boolean {
  return causesOf(error).some(
    ({ details, status }) => status === 413 || GAS_TROUBLE.test(String(details)),
  );
}

/** Runs a transaction without sending it. Returns the gas that it needs, or throws why it would fail. */
export async function simulate(
  { client, account }: Pick<WriteContext, "client" | "account">,
  { to, data, value }: Transaction,
): Promise<bigint> {
  try {
    return await client.estimateGas({ account, to, data, value, prepare: false });
  } catch (error) {
    if (getRevertData(error) || (isOutage(error) && !isAboutGas(error))) throw error;
    // Some nodes give the reason for a revert only to a plain call.
    const retold = await client.call({ account, to, data, value }).catch((again: unknown) => again);
    throw retold instanceof Error && getRevertData(retold) ? retold : error;
  }
}

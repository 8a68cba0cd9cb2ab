import type { TransactionReceipt } from "viem";

import { readInnerOutcome } from "@/lib/tx/innerOutcome";
import { pause } from "@/lib/tx/poll";
import { getRevertData } from "@/lib/tx/revert";
import type { SentTransaction, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

type Watcher = Pick<WriteContext, "client" | "signal">;

/** How long a provider's slower nodes get, on a chain whose next block does not come sooner. */
const CATCH_UP_MS = 2_500;

/**
 * Waits until reads can see a mined transaction, and throws unless its call succeeded.
 * `wasInstant`: the receipt was there at the first look, as it is on a local node.
 */
export async function confirmReceipt(
  context: Watcher,
  sent: SentTransaction,
  receipt: TransactionReceipt,
  wasInstant: boolean,
): Promise<TransactionReceipt> {
  const { blockNumber } = receipt;
  await waitForBlock(context, blockNumber, wasInstant);
  const { isSuccess, logs, reason } = readInnerOutcome(sent, receipt);
  if (isSuccess) return { ...receipt, logs };

  // Running the call again on that block usually gives the reason, and no wallet has wrapped it.
  const { from: account, to, data, value } = sent;
  const replay = await context.client.call({ account, to, data, value, blockNumber }).then(
    () => undefined,
    (error: unknown) => error,
  );
  const cause = reason && !getRevertData(replay) ? { data: reason } : replay;
  throw new WriteError({ kind: "reverted" }, { cause });
}

/** Providers give a receipt before `latest` has its block, and some of their nodes trail by one. */
async function waitForBlock(context: Watcher, block: bigint, wasInstant: boolean): Promise<void> {
  const getHead = (): Promise<bigint> =>
    context.client.getBlockNumber({ cacheTime: 0 }).catch(() => -1n);
  let head = await getHead();
  if (wasInstant && head >= block) return;

  // No limit: the transaction is mined, and to call it failed would invite a second payment.
  while (head < block) head = await pause(context).then(getHead);
  const deadline = Date.now() + CATCH_UP_MS;
  while (head <= block && Date.now() < deadline) head = await pause(context).then(getHead);
}

import type { TransactionReceipt } from "viem";

import { readInnerOutcome } from "@/lib/tx/innerOutcome";
import { pause } from "@/lib/tx/poll";
import { getRevertData } from "@/lib/tx/revert";
import type { Intent, Watcher } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** How long a provider's slower nodes get, unless the chain's own clock shows that they have had it. */
const CATCH_UP_MS = 2_500;
const CATCH_UP_SECONDS = 2n;

/**
 * Waits until reads can see a mined transaction, and throws unless its call succeeded.
 * `wasInstant`: the receipt was there at the first look, as it is on a local node.
 */
export async function confirmReceipt(
  context: Watcher,
  sent: Intent,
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

/** Providers give a receipt before `latest` has its block, and some of their nodes trail. */
async function waitForBlock(context: Watcher, block: bigint, wasInstant: boolean): Promise<void> {
  const { client } = context;
  const getHead = (): Promise<bigint> => client.getBlockNumber({ cacheTime: 0 }).catch(() => -1n);
  let head = await getHead();
  if (wasInstant && head >= block) return;

  // No limit: the transaction is mined, and to call it failed would invite a second payment.
  while (head < block) head = await pause(context).then(getHead);
  const deadline = Date.now() + CATCH_UP_MS;
  // The next block is not enough where several share a second.
  const isPast = (): Promise<boolean> =>
    Promise.all([client.getBlock({ blockNumber: block }), client.getBlock()]).then(
      ([mined, latest]) => latest.timestamp - mined.timestamp >= CATCH_UP_SECONDS,
      () => false,
    );
  while (Date.now() < deadline && !(await isPast())) await pause(context);
}

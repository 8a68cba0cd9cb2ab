import { slice, type TransactionReceipt } from "viem";

import { splitCall } from "@/lib/tx/batches";
import type { Call } from "@/lib/tx/call";
import { prepareCall } from "@/lib/tx/executeCall";
import { fitBatch } from "@/lib/tx/fitBatch";
import type { WriteContext } from "@/lib/tx/types";

/** What came of a call: its receipt, or how many of its list fit in a transaction. */
export type CallResult = TransactionReceipt | { fittingSize: number };

interface SequenceOptions {
  /** Hears of each call before it is tried. `total` grows if calls have to be parted. */
  onCall?: (call: Call, count: { done: number; total: number }) => void;
  /** Gets each result. Pass it again after a failure, and what went through is skipped. */
  finished?: Map<string, CallResult>;
  /** Sends one call, in place of the account's own transaction. */
  execute?: (call: Call) => Promise<TransactionReceipt>;
}

/** Sends calls in order. A list that is too much for one transaction goes in parts that fit. */
export async function executeCalls(
  context: WriteContext,
  calls: readonly Call[],
  { onCall, finished, execute }: SequenceOptions = {},
): Promise<TransactionReceipt[]> {
  const receipts: TransactionReceipt[] = [];
  let left = calls;
  for (let call = left[0]; call; call = left[0]) {
    onCall?.(call, { done: receipts.length, total: receipts.length + left.length });
    const key = [receipts.length, context.account, call.to, call.data].join();
    const result =
      finished?.get(key) ?? (await (execute?.(call) ?? executeIfItFits(context, call)));
    finished?.set(key, result);
    if ("fittingSize" in result) {
      // Parting later calls of the same function now keeps the total close to what it will be.
      const selector = slice(call.data, 0, 4);
      left = left.flatMap((one) =>
        one.data.startsWith(selector) ? splitCall(one, result.fittingSize) : one,
      );
    } else {
      receipts.push(result);
      left = left.slice(1);
    }
  }
  return receipts;
}

async function executeIfItFits(context: WriteContext, call: Call): Promise<CallResult> {
  const { estimate, send } = await prepareCall(context, call);
  const { list } = call;
  if (!list) return send(await estimate());
  const { size, gas } = await fitBatch(list.length, (end) => estimate(list.slice(0, end).data));
  return size < list.length ? { fittingSize: size } : send(gas);
}

import { keccak256, slice, type Address, type TransactionReceipt } from "viem";

import type { Call } from "@/lib/chain/call";
import { isRejection } from "@/lib/chain/rpcFailure";
import { splitCall } from "@/lib/tx/batches";
import { prepareCall } from "@/lib/tx/executeCall";
import { fitBatch } from "@/lib/tx/fitBatch";
import type { WriteContext } from "@/lib/tx/types";

/** What came of a call: its receipt, or how many of its list fit in a transaction. */
export type CallResult = TransactionReceipt | { fittingSize: number };

interface SequenceOptions {
  /** Hears of each call before it is tried. `total` grows if calls have to be parted. */
  onCall?: (call: Call, count: { done: number; total: number }) => void;
  /** Gets each result. Pass it again after a failure, and what went through is skipped. */
  finished?: {
    get: (key: string) => CallResult | undefined | Promise<CallResult | undefined>;
    set: (key: string, result: CallResult) => unknown;
  };
  /** Sends one call, in place of the account's own transaction. */
  execute?: (call: Call) => Promise<TransactionReceipt>;
}

/** Tells a call of an account's from every other. With its place in a sequence, it keys a result. */
export function nameCall(account: Address, { to, data }: Pick<Call, "to" | "data">): string {
  return [account, to, keccak256(data)].join().toLowerCase();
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
    const key = [receipts.length, nameCall(context.account, call)].join();
    const isOptional = call.ifDeclined !== undefined && receipts.length > 0 && left.length === 1;
    const result =
      (await finished?.get(key)) ??
      (await (execute?.(call) ?? executeIfItFits(context, call)).catch((error: unknown) => {
        if (!isOptional || !isRejection(error)) throw error;
      }));
    if (!result) break;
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

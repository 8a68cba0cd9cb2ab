// One confirmation for approvals and calls together, where the wallet can batch (EIP-5792).
import {
  numberToHex,
  type EIP1193Provider,
  type Hash,
  type Hex,
  type TransactionReceipt,
} from "viem";

import { causesOf } from "@/lib/chain/rpcFailure";
import { planNftApprovals, planTokenApprovals } from "@/lib/tx/approvals";
import { allowanceFor, valueOf, type Call } from "@/lib/tx/call";
import { pause } from "@/lib/tx/poll";
import { checkBeforeApproval, checkCall } from "@/lib/tx/preflight";
import { checkWallet } from "@/lib/tx/submit";
import type { SentBatch, Transaction, WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { WriteError } from "@/lib/tx/writeError";

export type BatchWallet = Pick<EIP1193Provider, "request">;
type Ask = (request: { method: string; params: unknown[] }) => Promise<unknown>;

const askOf = (wallet: BatchWallet): Ask => wallet.request.bind(wallet) as Ask;

/** The wallet's answer when its owner won't let it become an account that can batch. */
const UPGRADE_REFUSED = 5_750;
const UNKNOWN_BATCH = 5_730;

interface BatchStatus {
  status: number;
  receipts?: { transactionHash: Hash }[];
}

/** The receipt of them all. Undefined, with nothing sent, unless there is a batch and a wallet for it. */
export async function executeBatch(
  context: WriteContext,
  provider: BatchWallet,
  calls: readonly Call[],
): Promise<TransactionReceipt | undefined> {
  const { client, account } = context;
  const request = askOf(provider);
  const [first] = calls;
  // A list is parted by its gas, which can't be estimated before its approvals are mined.
  if (!first || !client.chain || calls.some(({ list }) => list)) return undefined;
  const chainId = numberToHex(client.chain.id);
  const abilities = (await request({
    method: "wallet_getCapabilities",
    params: [account, [chainId]],
  }).catch(() => undefined)) as
    Record<Hex, { atomic?: { status: string } } | undefined> | undefined;
  if (!["supported", "ready"].includes(abilities?.[chainId]?.atomic?.status ?? ""))
    return undefined;

  await checkWallet(context);
  const transactions = await planBatch(context, calls);
  if (transactions.length < 2) return undefined;
  await checkBeforeApproval(context, first);

  const afterBlock = await client.getBlockNumber({ cacheTime: 0 });
  context.onProgress?.({ steps: ["send"], current: 0, phase: "signing" });
  const batch = {
    ...{ version: "2.0.0", chainId, from: account, atomicRequired: true },
    calls: transactions.map(({ to, data, value }) => ({ to, data, value: numberToHex(value) })),
  };
  const answer = await request({ method: "wallet_sendCalls", params: [batch] }).catch(
    (error: unknown) => {
      if (!causesOf(error).some(({ code }) => code === UPGRADE_REFUSED)) throw error;
    },
  );
  if (!answer) return undefined;

  const { id } = answer as { id: string };
  const { to, data } = first;
  const sentBatch = {
    id,
    to,
    data,
    value: valueOf(first),
    from: account,
    afterBlock,
    isSeen: true,
  };
  context.onProgress?.({ steps: ["send"], current: 0, phase: "mining", sentBatch });
  return waitForBatch(context, async () => provider, sentBatch);
}

/**
 * It has no limit: the batch may be mined at any time, and to call it failed would invite a second
 * payment. After a reload the wallet takes a while to come back, so it is looked for at each poll.
 */
export async function waitForBatch(
  context: Pick<WriteContext, "client" | "signal">,
  getWallet: () => Promise<BatchWallet>,
  { id, ...sent }: SentBatch,
): Promise<TransactionReceipt> {
  for (;;) {
    const answer = await getWallet()
      .then((wallet) => askOf(wallet)({ method: "wallet_getCallsStatus", params: [id] }))
      .catch((cause: unknown) => {
        if (causesOf(cause).some(({ code }) => code === UNKNOWN_BATCH))
          throw new WriteError({ kind: "outcomeUnknown" }, { cause });
      });
    const { status = 100, receipts } = (answer ?? {}) as Partial<BatchStatus>;
    if (status >= 400) throw new WriteError({ kind: status === 400 ? "cancelled" : "reverted" });
    const hash = status === 200 && receipts?.at(-1)?.transactionHash;
    if (hash) return (await waitForOutcome(context, { ...sent, hash })) as TransactionReceipt;
    await pause(context);
  }
}

async function planBatch(context: WriteContext, calls: readonly Call[]): Promise<Transaction[]> {
  const transactions: Transaction[] = [];
  for (const call of calls) {
    await checkCall(context, call);
    const allowance = allowanceFor(call);
    const approvals = [
      ...(allowance ? await planTokenApprovals(context, allowance.spender, allowance) : []),
      ...(call.nfts ? await planNftApprovals(context, call.to, call.nfts) : []),
    ];
    transactions.push(...approvals.map(({ transaction }) => transaction), {
      ...call,
      value: valueOf(call),
    });
  }
  return transactions;
}

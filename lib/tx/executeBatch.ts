// One confirmation for approvals and calls together, where the wallet can batch (EIP-5792).
import {
  numberToHex,
  withTimeout,
  type EIP1193Provider,
  type Hash,
  type Hex,
  type TransactionReceipt,
} from "viem";

import { allowancesFor, valueOf, type Call } from "@/lib/chain/call";
import { causesOf } from "@/lib/chain/rpcFailure";
import { planAllowances, planNftApprovals } from "@/lib/tx/approvals";
import { carryOut, reporterOf } from "@/lib/tx/carryOut";
import { checkBeforeApproval, checkCall } from "@/lib/tx/preflight";
import { checkWallet, guessNonce, planIntent } from "@/lib/tx/submit";
import type { Enquiry, Intent, Outcome, Transaction, WriteContext } from "@/lib/tx/types";
import { unlessRefused } from "@/lib/tx/walletFailure";
import { WriteError } from "@/lib/tx/writeError";

export interface BatchWallet {
  provider: Pick<EIP1193Provider, "request">;
  /** Whether any request may bring the wallet's app to the front. It is then asked for no status. */
  opensOnRequest?: boolean;
}

type Ask = (request: { method: string; params: unknown[] }) => Promise<unknown>;

const askOf = ({ provider }: BatchWallet): Ask => provider.request.bind(provider) as Ask;

/** The wallet's answer when its owner won't let it become an account that can batch. */
const UPGRADE_REFUSED = 5_750;
const UNKNOWN_BATCH = 5_730;
/** A wallet that does not answer must not hold up the looking on the chain. */
const STATUS_TIMEOUT_MS = 5_000;

const hasCode = (error: unknown, wanted: number): boolean =>
  causesOf(error).some(({ code }) => code === wanted);

interface BatchStatus {
  status?: number;
  receipts?: { transactionHash: Hash; status?: Hex }[];
}

/** The receipt of them all. Undefined, with nothing sent, unless there is a batch and a wallet for it. */
export async function executeBatch(
  context: WriteContext,
  wallet: BatchWallet,
  calls: readonly Call[],
): Promise<TransactionReceipt | undefined> {
  const { client, safe } = context;
  const [first] = calls;
  // A list is parted by its gas, which can't be estimated before its approvals are mined.
  if (!first || !client.chain || calls.some(({ list }) => list)) return undefined;
  // One call that needs no approval is no batch, and the wallet need not be asked.
  if (calls.length === 1 && allowancesFor(first).length === 0 && !first.nfts) return undefined;
  const chainId = numberToHex(client.chain.id);
  if (!(safe ? safe.canBatch : await canBatch(context, wallet, chainId))) return undefined;

  await checkWallet(context);
  const all = await planBatch(context, calls);
  if (all.length < 2) return undefined;
  await checkBeforeApproval(context, first);

  const main = { to: first.to, data: first.data, value: valueOf(first) };
  try {
    const outcome = await (safe?.submit(all, main, reporterOf(context)) ??
      submitBatch(context, wallet, { chainId, all, main }));
    return outcome as TransactionReceipt;
  } catch (error) {
    if (!hasCode(error, UPGRADE_REFUSED)) throw error;
    reporterOf(context)("preparing");
    return undefined;
  }
}

/**
 * Asks the wallet for its batch's hash. Its word that one has failed is not taken without a receipt:
 * MetaMask says so of one that was sped up. After a reload it takes a while to come back.
 */
export function enquireOfWallet(getWallet: () => Promise<BatchWallet>): Enquiry {
  async function getStatus(id: string): Promise<BatchStatus | undefined> {
    const wallet = await getWallet();
    if (wallet.opensOnRequest) return undefined;
    const request = { method: "wallet_getCallsStatus", params: [id] };
    return (await askOf(wallet)(request)) as BatchStatus | undefined;
  }

  return async ({ batchId }) => {
    if (batchId === undefined) return {};
    const answer = await withTimeout(() => getStatus(batchId), {
      timeout: STATUS_TIMEOUT_MS,
    }).catch((error: unknown): BatchStatus =>
      hasCode(error, UNKNOWN_BATCH) ? { status: 400 } : {},
    );
    const { status, receipts } = answer ?? {};
    if (typeof status !== "number" || status < 200) return { isPending: status !== undefined };
    const last = receipts?.at(-1);
    if (status >= 500 && last?.status === "0x0") throw new WriteError({ kind: "reverted" });
    return last ? { hash: last.transactionHash } : { batchId: undefined };
  };
}

async function canBatch(
  { account }: WriteContext,
  wallet: BatchWallet,
  chainId: Hex,
): Promise<boolean> {
  const request = { method: "wallet_getCapabilities", params: [account, [chainId]] };
  const abilities = (await askOf(wallet)(request).catch(() => undefined)) as
    Record<Hex, { atomic?: { status: string } } | undefined> | undefined;
  return ["supported", "ready"].includes(abilities?.[chainId]?.atomic?.status ?? "");
}

async function submitBatch(
  context: WriteContext,
  wallet: BatchWallet,
  { chainId, all, main }: { chainId: Hex; all: readonly Transaction[]; main: Transaction },
): Promise<Outcome> {
  const { account: from } = context;
  const [intent, next] = await Promise.all([planIntent(context, main), guessNonce(context, from)]);
  const calls = all.map(({ to, data, value }) => ({ to, data, value: numberToHex(value) }));
  const batch = { version: "2.0.0", chainId, from, atomicRequired: true, calls };
  const handOver = (): Promise<Partial<Intent>> =>
    askOf(wallet)({ method: "wallet_sendCalls", params: [batch] }).then(
      (answer) => ({ batchId: (answer as { id?: string } | undefined)?.id }),
      unlessRefused,
    );
  const way = { handOver, enquire: enquireOfWallet(async () => wallet) };
  return carryOut(context, { ...intent, ...next, isBatch: true }, way, reporterOf(context));
}

async function planBatch(context: WriteContext, calls: readonly Call[]): Promise<Transaction[]> {
  const transactions: Transaction[] = [];
  for (const call of calls) {
    await checkCall(context, call);
    const approvals = [
      ...(await planAllowances(context, call)),
      ...(call.nfts ? await planNftApprovals(context, call.to, call.nfts) : []),
    ];
    transactions.push(...approvals.map(({ transaction }) => transaction), {
      ...call,
      value: valueOf(call),
    });
  }
  return transactions;
}

import type { QueryClient } from "@tanstack/react-query";
import {
  createWalletClient,
  custom,
  type Address,
  type EIP1193Provider,
  type PublicClient,
  type TransactionReceipt,
} from "viem";
import type { Config } from "wagmi";
import { getAccount } from "wagmi/actions";

import { refreshAll } from "@/hooks/queryClient";
import { owners, updateWrite, writes, type WriteRecord } from "@/hooks/write/writeStore";
import { sameAddress } from "@/lib/addresses/address";
import type { Deployment } from "@/lib/config/deployment";
import { explainError } from "@/lib/errors/explainError";
import { getCurrency } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";
import type { Call } from "@/lib/tx/call";
import { executeCall } from "@/lib/tx/executeCall";
import type { WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { WriteError } from "@/lib/tx/writeError";

export interface Run {
  record: WriteRecord;
  signal: AbortSignal;
  client: PublicClient;
  queryClient: QueryClient;
  deployment: Deployment;
  currency?: Address;
}

/** For each write that stopped part-way, the calls that went through, so that none is sent twice. */
const finishedCalls = new Map<string, Map<string, TransactionReceipt>>();

/** Sends calls one after another, and keeps their record up to date. Undefined if any fails. */
export async function runWrite(
  run: Run,
  wagmi: Config,
  getCalls: () => Promise<readonly Call[]>,
): Promise<TransactionReceipt[] | undefined> {
  const { id, attempt } = run.record;
  const finished = finishedCalls.get(id) ?? new Map<string, TransactionReceipt>();
  finishedCalls.set(id, finished);
  const receipts: TransactionReceipt[] = [];
  let call: Call | undefined;
  try {
    const context = await createContext(run, wagmi);
    const calls = await getCalls();
    for (call of calls) {
      const batch = calls.length > 1 ? { done: receipts.length, total: calls.length } : undefined;
      updateWrite(attempt, { batch, spend: call.spend, progress: undefined });
      refuseRepeat(context.account, call);
      const key = [receipts.length, context.account, call.to, call.data].join();
      const receipt = finished.get(key) ?? (await executeCall(context, call));
      finished.set(key, receipt);
      receipts.push(receipt);
    }
  } catch (error) {
    await fail(run, error, call);
    return undefined;
  }
  finishedCalls.delete(id);
  await refreshAll(run.queryClient);
  updateWrite(attempt, { status: "done" });
  return receipts;
}

/** Follows the transaction that a write had out when its page was closed. */
export async function resumeWrite(run: Run): Promise<void> {
  const { id, attempt, progress, batch, spend } = run.record;
  if (!progress?.sent) return;
  try {
    const outcome = await waitForOutcome(run, progress.sent, (phase, sent) =>
      updateWrite(attempt, { progress: { ...progress, phase, sent } }),
    );
    const isCall = progress.steps[progress.current] === "send";
    const isLast = isCall && (!batch || batch.done + 1 === batch.total);
    await refreshAll(run.queryClient);
    updateWrite(attempt, {
      status: isLast ? "done" : "interrupted",
      batch: batch && isCall ? { ...batch, done: batch.done + 1 } : batch,
    });
    if (isLast && outcome !== "effective") owners.get(id)?.onSuccess(outcome);
  } catch (error) {
    await fail(run, error, { data: progress.sent.data, spend });
  }
}

async function createContext(
  { record, client, signal }: Run,
  wagmi: Config,
): Promise<WriteContext> {
  const { address: account, connector } = getAccount(wagmi);
  if (!account || !connector?.getProvider) throw new WriteError({ kind: "notConnected" });
  const provider = (await connector.getProvider()) as EIP1193Provider;
  return {
    client,
    account,
    signal,
    wallet: createWalletClient({ transport: custom(provider, { retryCount: 0 }) }),
    async getSelectedAccount() {
      const now = getAccount(wagmi);
      // The wallet itself is asked, because its event about a change may still be on the way.
      return now.connector?.uid === connector.uid
        ? (await connector.getAccounts())[0]
        : now.address;
    },
    onProgress: (progress) => updateWrite(record.attempt, { progress }),
  };
}

function refuseRepeat(account: Address, call: Call): void {
  const isOut = writes.get().some(({ status, progress: { sent } = {} }) => {
    const isSame = sent?.data === call.data && sameAddress(sent.to, call.to);
    return status === "running" && isSame && sameAddress(sent.from, account);
  });
  if (isOut) throw new WriteError({ kind: "alreadyPending" });
}

async function fail(run: Run, error: unknown, call?: Pick<Call, "data" | "spend">): Promise<void> {
  if (run.signal.aborted) return;
  const known = getKnownTokens(run.deployment);
  updateWrite(run.record.attempt, {
    status: "failed",
    problem: error instanceof WriteError ? error.problem.kind : undefined,
    error: await explainError(error, {
      call,
      currency: run.currency,
      getCurrency: (address) => getCurrency(run.client, { address, known }),
    }),
  });
  // A refusal often means that the page was out of date.
  void refreshAll(run.queryClient);
}

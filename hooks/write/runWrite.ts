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
import { findWrite, owners, updateWrite, writes, type WriteRecord } from "@/hooks/write/writeStore";
import type { AccessContracts } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";
import { explainError } from "@/lib/errors/explainError";
import { getCurrency } from "@/lib/money/currency";
import { executeRelayed, needsRelayer } from "@/lib/relay/executeRelayed";
import type { Call } from "@/lib/tx/call";
import { executeBatch, waitForBatch } from "@/lib/tx/executeBatch";
import { executeCalls, type CallResult } from "@/lib/tx/executeCalls";
import { resend } from "@/lib/tx/submit";
import type { SentTransaction, WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { WriteError } from "@/lib/tx/writeError";

export interface Run {
  record: WriteRecord;
  signal: AbortSignal;
  client: PublicClient;
  queryClient: QueryClient;
  wagmi: Config;
  knownTokens: readonly Address[];
  currency?: Address;
  /** Only where the server has a relayer, and the person has not chosen to pay the fee. */
  relayed?: AccessContracts;
}

/** For each write that stopped part-way, the calls that went through, so that none is sent twice. */
const finishedCalls = new Map<string, Map<string, CallResult>>();

/** Sends calls one after another, and keeps their record up to date. Undefined if any fails. */
export async function runWrite(
  run: Run,
  getCalls: (sender: Address) => Promise<readonly Call[]>,
): Promise<TransactionReceipt[] | undefined> {
  const { id, attempt } = run.record;
  const finished = finishedCalls.get(id) ?? new Map<string, CallResult>();
  finishedCalls.set(id, finished);
  let receipts: TransactionReceipt[];
  let call: Call | undefined;
  try {
    const context = await createContext(run);
    const calls = await getCalls(context.account);
    [call] = calls;
    const relayed =
      run.relayed && (await needsRelayer(context, run.relayed, calls)) ? run.relayed : undefined;
    // After a failure part of the way, the rest goes one by one.
    const together =
      !relayed && finished.size === 0 && (await executeBatch(context, context.provider, calls));
    receipts = together
      ? [together]
      : await executeCalls(context, calls, {
          execute: relayed && ((next) => executeRelayed(context, relayed, next)),
          finished,
          onCall(next, count) {
            call = next;
            const batch = count.total > 1 ? count : undefined;
            updateWrite(attempt, {
              batch,
              spend: next.allowance ?? next.spend,
              progress: undefined,
            });
            refuseRepeat(context.account, next);
          },
        });
  } catch (error) {
    await fail(run, error, call);
    return undefined;
  }
  finishedCalls.delete(id);
  await refreshAll(run.queryClient);
  updateWrite(attempt, { status: "done" });
  return receipts;
}

/** Follows the transaction or the batch that a write had out when its page was closed. */
export async function resumeWrite(run: Run): Promise<void> {
  const { id, attempt, progress, batch, spend } = run.record;
  const out = progress?.sent ?? progress?.sentBatch;
  if (!progress || !out) return;
  try {
    const watcher = { ...run, onDropped: (sent: SentTransaction) => resendIfAsked(run, sent) };
    const outcome =
      "id" in out
        ? await waitForBatch(run, async () => (await createContext(run)).provider, out)
        : await waitForOutcome(watcher, out, (phase, sent) =>
            updateWrite(attempt, { progress: { ...progress, phase, sent } }),
          );
    const isCall = progress.steps[progress.current] === "send";
    const isLast = isCall && (!batch || batch.done + 1 === batch.total);
    await refreshAll(run.queryClient);
    updateWrite(attempt, {
      status: isLast ? "done" : "interrupted",
      error: undefined,
      batch: batch && isCall ? { ...batch, done: batch.done + 1 } : batch,
    });
    if (isLast && outcome !== "effective") owners.get(id)?.onSuccess(outcome);
  } catch (error) {
    await fail(run, error, { data: out.data, spend });
  }
}

async function resendIfAsked(
  run: Run,
  sent: SentTransaction,
): Promise<SentTransaction | undefined> {
  const { id, attempt } = run.record;
  const { isResending, spend } = findWrite(id) ?? {};
  if (!isResending) return undefined;
  try {
    return await resend(await createContext(run), sent);
  } catch (error) {
    // The first may still turn up, so the watch goes on.
    updateWrite(attempt, { error: await explain(run, error, { data: sent.data, spend }) });
    return undefined;
  } finally {
    updateWrite(attempt, { isResending: false });
  }
}

async function createContext(run: Run): Promise<WriteContext & { provider: EIP1193Provider }> {
  const { record, client, signal, wagmi } = run;
  const { address: account, connector } = getAccount(wagmi);
  if (!account || !connector?.getProvider) throw new WriteError({ kind: "notConnected" });
  const provider = (await connector.getProvider()) as EIP1193Provider;
  return {
    client,
    account,
    signal,
    provider,
    wallet: createWalletClient({ transport: custom(provider, { retryCount: 0 }) }),
    async getSelectedAccount() {
      const now = getAccount(wagmi);
      // The wallet itself is asked, because its event about a change may still be on the way.
      return now.connector?.uid === connector.uid
        ? (await connector.getAccounts())[0]
        : now.address;
    },
    onProgress: (progress) => updateWrite(record.attempt, { progress }),
    onDropped: (sent) => resendIfAsked(run, sent),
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
  updateWrite(run.record.attempt, {
    status: "failed",
    problem: error instanceof WriteError ? error.problem.kind : undefined,
    error: await explain(run, error, call),
  });
  // A refusal often means that the page was out of date.
  void refreshAll(run.queryClient);
}

function explain(run: Run, error: unknown, call?: Pick<Call, "data" | "spend">): Promise<string> {
  return explainError(error, {
    call,
    currency: run.currency,
    getCurrency: (address) => getCurrency(run.client, { address, known: run.knownTokens }),
  });
}

import { createWalletClient, type Address, type TransactionReceipt } from "viem";

import { finishedCallsOf } from "@/hooks/write/finishedCalls";
import type { OpenWallet } from "@/hooks/write/openWallet";
import type { Run } from "@/hooks/write/types";
import { barsRepeat, type WriteRecord } from "@/hooks/write/writeRecord";
import type { Call } from "@/lib/chain/call";
import { explainError } from "@/lib/errors/explainError";
import { getCurrency } from "@/lib/money/currency";
import { executeRelayed, needsRelayer } from "@/lib/relay/executeRelayed";
import { viaRelayer } from "@/lib/relay/viaRelayer";
import { enquireOfWallet, executeBatch } from "@/lib/tx/executeBatch";
import { executeCalls, nameCall } from "@/lib/tx/executeCalls";
import { resend } from "@/lib/tx/submit";
import type { Intent, Progress, Report, WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { walletTransport } from "@/lib/tx/walletTransport";
import { WriteError } from "@/lib/tx/writeError";

export { openWallet } from "@/hooks/write/openWallet";

const WENT_THROUGH = { status: "done", isUnread: true, wasRetried: true } as const;

/** Stops a write whose call another attempt has made, unnoticed. */
class AlreadyDone extends Error {}

/** Sends calls one after another, and keeps their record up to date. Undefined if any fails. */
export async function runWrite(
  run: Run,
  getCalls: (sender: Address) => Promise<readonly Call[]>,
): Promise<TransactionReceipt[] | undefined> {
  const { updateWrite, findWrite } = run.store;
  const { id, attempt } = run.record;
  const finished = finishedCallsOf(run);
  let receipts: TransactionReceipt[];
  let call: Call | undefined;
  try {
    const wallet = await run.getWallet();
    const context = createContext(run, wallet);
    function onCall(next: Call, count?: WriteRecord["batch"]): void {
      call = next;
      updateWrite(attempt, {
        call: nameCall(context.account, next),
        batch: count && count.total > 1 ? count : undefined,
        spend: next.spend ?? next.allowance,
        withRenewals: Boolean(next.spend && next.allowance),
        progress: undefined,
        intent: undefined,
      });
      refuseRepeat(run);
    }

    const calls = await getCalls(context.account);
    if (calls[0]) onCall(calls[0]);
    const relayed =
      run.relayed && (await needsRelayer(context, run.relayed, calls)) ? run.relayed : undefined;
    // After a failure part of the way, the rest goes one by one.
    const together = !relayed && finished.isEmpty() && (await executeBatch(context, wallet, calls));
    const execute = relayed && ((next: Call) => executeRelayed(context, relayed, next));
    receipts = together
      ? [together]
      : await executeCalls(context, calls, { execute, finished, onCall });
    // Its last call was skipped, as one that an earlier attempt made.
    if (call && !findWrite(id)?.progress) throw new AlreadyDone();
    if (!together && receipts.length < calls.length)
      updateWrite(attempt, { doneMessage: call?.ifDeclined, intent: undefined });
  } catch (error) {
    if (!(error instanceof AlreadyDone)) return void (await fail(run, error, call));
    finished.clear();
    return void updateWrite(attempt, WENT_THROUGH);
  }
  finished.clear();
  await run.refresh();
  updateWrite(attempt, { status: "done" });
  return receipts;
}

/** Follows the intent of a write that an earlier page or another tab began. */
export async function resumeWrite(run: Run): Promise<void> {
  const { store, record } = run;
  const { id, attempt, progress, intent, batch, spend } = record;
  if (!progress || !intent) return;
  const finished = finishedCallsOf(run);
  let orphanedLooks = 0;
  const report: Report = (phase, now) => {
    // The tab that began it has ended it, and a whole look since then has found no success.
    if (!store.isStored(record) && phase !== "mining" && ++orphanedLooks > 1)
      store.dismissWrite(id);
    else store.updateWrite(attempt, { progress: { ...progress, phase }, intent: now });
  };
  try {
    const watcher = { ...run, onDropped: (dropped: Intent) => resendIfAsked(run, dropped) };
    const enquire = intent.request ? viaRelayer(run).enquire : enquireOfWallet(run.getWallet);
    const outcome = await waitForOutcome(watcher, intent, report, enquire);
    const isCall = progress.steps[progress.current] === "send" && outcome !== "effective";
    const isLast = isCall && (!batch || batch.done + 1 === batch.total);
    if (isLast) finished.clear();
    else if (isCall && store.isStored(record))
      finished.set([batch?.done, callOf(record)].join(), outcome);
    await run.refresh();
    store.updateWrite(attempt, {
      status: isLast ? "done" : "interrupted",
      error: undefined,
      batch: batch && isCall ? { ...batch, done: batch.done + 1 } : batch,
    });
    if (isLast) store.owners.get(id)?.onSuccess(outcome);
  } catch (error) {
    await fail(run, error, { data: intent.data, spend });
  }
}

async function resendIfAsked(run: Run, intent: Intent): Promise<Intent | undefined> {
  const { findWrite, updateWrite } = run.store;
  const { id, attempt } = run.record;
  const { isResending, spend } = findWrite(id) ?? {};
  if (!isResending) return undefined;
  try {
    const again = await resend(createContext(run, await run.getWallet()), intent);
    updateWrite(attempt, { intent: again, isResending: false });
    return again;
  } catch (error) {
    // The first may still turn up, so the watch goes on.
    const sentence = await explain(run, error, { data: intent.data, spend });
    updateWrite(attempt, { error: sentence, isResending: false });
    return undefined;
  }
}

function createContext(
  run: Run,
  { account, provider, getSelectedAccount, asSafe }: OpenWallet,
): WriteContext {
  const { record, client, signal, store } = run;
  function onProgress({ steps, current, phase }: Progress, intent?: Intent): void {
    // Once more, at the last moment: another tab may have got there while a prompt was open here.
    if (intent && (phase === "signing" || phase === "queued")) refuseRepeat(run);
    const doubt = (phase === "unknown" || phase === "dropped") && steps[current] === "send";
    store.updateWrite(record.attempt, {
      progress: { steps, current, phase },
      intent,
      ...(doubt && { isUnread: true }),
    });
  }
  const context: WriteContext = {
    ...{ client, account, signal, getSelectedAccount, onProgress },
    wallet: createWalletClient({ transport: walletTransport(provider) }),
    onDropped: (intent) => resendIfAsked(run, intent),
  };
  return { ...context, safe: asSafe?.(context) };
}

function callOf({ call, intent }: WriteRecord): string | undefined {
  return call ?? (intent && nameCall(intent.from, intent));
}

/** Throws if another attempt, under any name and in any tab, may have made the call in hand. */
function refuseRepeat({ store, chainId, record: { id, attempt } }: Run): void {
  const call = store.findWrite(id)?.call;
  const other = [...store.writes.get(), ...store.listStored(chainId)].find(
    (one) => one.attempt !== attempt && barsRepeat(one) && (one.id === id || callOf(one) === call),
  );
  if (!other) return;
  if (other.status === "running") throw new WriteError({ kind: "alreadyPending" });
  // This attempt's record says so in its place.
  if (other.id !== id) store.dismissWrite(other.id);
  throw new AlreadyDone();
}

async function fail(run: Run, error: unknown, call?: Pick<Call, "data" | "spend">): Promise<void> {
  if (run.signal.aborted) return;
  const problem = error instanceof WriteError ? error.problem : undefined;
  run.store.updateWrite(run.record.attempt, {
    status: "failed",
    problem: problem?.kind,
    needs:
      problem?.kind === "insufficientBalance"
        ? { currency: problem.currency, amount: problem.needed }
        : undefined,
    error: await explain(run, error, call),
  });
  // A refusal often means that the page was out of date.
  void run.refresh();
}

function explain(run: Run, error: unknown, call?: Pick<Call, "data" | "spend">): Promise<string> {
  return explainError(error, {
    call,
    currency: run.currency,
    getCurrency: (address) => getCurrency(run.client, { address, known: run.knownTokens }),
  });
}

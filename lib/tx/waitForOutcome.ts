import type { PublicClient } from "viem";

import { isOutage } from "@/lib/chain/rpcFailure";
import { confirmReceipt } from "@/lib/tx/confirmReceipt";
import { findByNonce, type Finding, type Head } from "@/lib/tx/findByNonce";
import { findExecution, hasEffect } from "@/lib/tx/findExecution";
import { isAnswered } from "@/lib/tx/intent";
import { pause } from "@/lib/tx/poll";
import type { Enquiry, Intent, Outcome, Report, StepPhase, Watcher } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** Polls after which a hash that the network has not seen is taken to be waiting for signers. */
const UNSEEN_POLLS = 8;
/** Polls in a row that a reachable node may fail before we admit that we can't tell. */
const FAILED_POLLS = 30;
/** An intent is dropped once it is missing for this many polls, and this long by our clock or the chain's. */
const DROPPED_AFTER = { polls: 10, seconds: 60 };

interface Watch {
  intent: Intent;
  /** Whether the wallet or the relayer has just said that it will yet send it. */
  isPending?: boolean;
  /** The head at the last search of logs. */
  lastHead?: bigint;
  /** Since when nobody has had it. */
  missing?: { polls: number; blockTime: bigint; time: number };
}

/**
 * Follows an intent until reads can see it: through outages, lost answers, speed-ups and a contract
 * wallet's signers. Only the chain can end it, by showing that it went through or that it failed.
 */
export async function waitForOutcome(
  context: Watcher,
  intent: Intent,
  report: Report = () => {},
  enquire?: Enquiry,
): Promise<Outcome> {
  let watch: Watch = { intent };
  for (let polls = 0, failures = 0; ; polls++, await pause(context)) {
    if (enquire && !watch.intent.hash) {
      const { isPending, ...news } = await enquire(watch.intent);
      watch = { ...watch, isPending, intent: { ...watch.intent, ...news } };
    }
    let outcome: Outcome | undefined;
    try {
      outcome = await look(context.client, watch);
      failures = 0;
    } catch (error) {
      if (error instanceof WriteError) throw error;
      if (isOutage(error) || ++failures < FAILED_POLLS) continue;
      if (!context.onDropped) throw new WriteError({ kind: "outcomeUnknown" }, { cause: error });
      report("unknown", watch.intent);
      continue;
    }
    if (outcome === "effective") return outcome;
    if (outcome) {
      if (polls > 0) report("mining", { ...watch.intent, isDropped: false });
      return confirmReceipt(context, watch.intent, outcome, polls === 0);
    }

    report(phaseOf(watch), watch.intent);
    if (!watch.intent.isDropped) continue;
    if (!context.onDropped) throw droppedError(watch.intent);
    const again = await context.onDropped(watch.intent);
    if (!again) continue;
    watch = { intent: again };
    report(phaseOf(watch), again);
  }
}

function droppedError({ hash, said, ...intent }: Intent): WriteError {
  return hash
    ? new WriteError({ kind: "dropped", sent: { ...intent, hash } })
    : new WriteError({ kind: "outcomeUnknown" }, { cause: said });
}

function phaseOf({ intent, missing }: Watch): StepPhase {
  if (intent.isDropped) return "dropped";
  if (!isAnswered(intent)) return "unknown";
  const needsSigners = intent.nonce === undefined || (missing?.polls ?? 0) > UNSEEN_POLLS;
  return intent.hash && !intent.isSeen && needsSigners ? "signers" : "mining";
}

async function look(client: PublicClient, watch: Watch): Promise<Outcome | undefined> {
  const { hash } = watch.intent;
  // The head comes first, so that whatever was mined by then has its receipt below.
  const head = await client.getBlock();
  const [receipt, seen] = await Promise.all([
    hash && client.getTransactionReceipt({ hash }).catch(ifNotFound),
    hash && client.getTransaction({ hash }).catch(ifNotFound),
  ]);
  if (receipt?.status === "reverted" && watch.intent.request) {
    // Anyone can send what is signed, so the relayer's may have failed because another's worked.
    if (head.number < receipt.blockNumber) return undefined;
    const other = await findByNonce(client, { ...watch.intent, nonce: undefined }, head);
    return other.receipt ?? receipt;
  }
  if (receipt) return receipt;
  if (seen && watch.intent.nonce !== undefined)
    watch.intent = { ...watch.intent, nonce: seen.nonce, isSeen: true };

  const found = await search(client, watch, head);
  if (found === "effective") return found;
  watch.intent = found.intent;
  if (!found.receipt) {
    const isAbout =
      seen || found.isBehind || watch.isPending || (await isHeld(client, found.intent));
    noteAbsence(watch, isAbout ? undefined : head);
  }
  return found.receipt;
}

async function search(
  client: PublicClient,
  watch: Watch,
  head: Head,
): Promise<Finding | "effective"> {
  const byNonce: Finding & { failure?: unknown } = await findByNonce(
    client,
    watch.intent,
    head,
  ).catch((failure: unknown) => {
    if (failure instanceof WriteError) throw failure;
    // A node that keeps no old state still has its logs.
    return { intent: watch.intent, failure };
  });
  const { intent, receipt, failure } = byNonce;
  const isNonceCertain = intent.isSeen || intent.request !== undefined;
  if (receipt || (isNonceCertain && !failure)) return byNonce;
  if (await hasEffect(client, intent)) return "effective";

  const byLogs = await findExecution(client, intent, head.number);
  // A node that lacks the newest blocks may say that they have no logs, so those are searched twice.
  const { lastHead = head.number - 1n } = watch;
  watch.lastHead = head.number;
  const sure = byLogs.searchedTo < lastHead ? byLogs.searchedTo : lastHead;
  const { searchedTo = intent.afterBlock } = intent;
  watch.intent = { ...intent, searchedTo: sure > searchedTo ? sure : searchedTo };
  if (failure && !byLogs.receipt) throw failure;
  const isBehind = byNonce.isBehind || byLogs.searchedTo < head.number;
  return { intent: watch.intent, receipt: byLogs.receipt, isBehind };
}

/** Whether it may rightly be waiting, though the node does not have its hash. */
async function isHeld(client: PublicClient, intent: Intent): Promise<boolean> {
  const { nonce, isRelayed, carrier = intent } = intent;
  // The relayer sends again by itself, and a contract wallet's proposal may wait for days.
  if (isRelayed || nonce === undefined) return isAnswered(intent);
  // It may be in the node's pool under a hash that we were never told.
  return (await client.getTransactionCount({ address: carrier.from, blockTag: "pending" })) > nonce;
}

/** With no `head`, it is not missing. */
function noteAbsence(watch: Watch, head: Head | undefined): void {
  if (!head) {
    watch.missing = undefined;
    watch.intent = { ...watch.intent, isDropped: false };
    return;
  }
  const missing = (watch.missing ??= { polls: 0, blockTime: head.timestamp, time: Date.now() });
  const seconds = Math.max(
    Number(head.timestamp - missing.blockTime),
    (Date.now() - missing.time) / 1_000,
  );
  if (++missing.polls >= DROPPED_AFTER.polls && seconds >= DROPPED_AFTER.seconds)
    watch.intent = { ...watch.intent, isDropped: true };
}

function ifNotFound(error: unknown): undefined {
  if (error instanceof Error && error.name.endsWith("NotFoundError")) return undefined;
  throw error;
}

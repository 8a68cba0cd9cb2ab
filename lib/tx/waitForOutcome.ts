import { hexToBigInt, type PublicClient, type TransactionReceipt } from "viem";

import { isOutage } from "@/lib/chain/rpcFailure";
import { confirmReceipt } from "@/lib/tx/confirmReceipt";
import { findExecution } from "@/lib/tx/findExecution";
import { classifyReplacement, findByNonce } from "@/lib/tx/findReplacement";
import { pause } from "@/lib/tx/poll";
import type { SentTransaction, StepPhase, Transaction, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** Polls after which a hash that the network has not seen is taken to be waiting for signers. */
const UNSEEN_POLLS = 8;
/** Polls in a row that a reachable node may fail before we admit that we can't tell. */
const FAILED_POLLS = 30;
/** A transaction is dropped once it is missing for this many polls, and for these blocks or this time. */
const DROPPED_AFTER = { polls: 10, blocks: 10n, ms: 60_000 };

interface Watch {
  sent: SentTransaction;
  searchedTo: bigint;
  /** Since when no node has had the transaction. */
  missing?: { polls: number; block: bigint; time: number };
}

/** "effective": no receipt was found, but the chain shows the transaction's `effect`. */
type Outcome = TransactionReceipt | "effective";

/**
 * Follows a transaction until reads can see it: through outages, speed-ups and a contract wallet's
 * signers. It throws if the transaction was cancelled, replaced, dropped or reverted.
 */
export async function waitForOutcome(
  context: Pick<WriteContext, "client" | "signal" | "onDropped">,
  sent: SentTransaction,
  onWaiting: (phase: StepPhase, sent: SentTransaction) => void = () => {},
): Promise<Outcome> {
  let watch: Watch = { sent, searchedTo: sent.afterBlock };
  for (let polls = 0, failures = 0; ; polls++, await pause(context)) {
    let outcome: Outcome | undefined;
    try {
      outcome = await look(context.client, watch);
      failures = 0;
    } catch (error) {
      if (error instanceof WriteError) throw error;
      if (isOutage(error) || ++failures < FAILED_POLLS) continue;
      throw new WriteError({ kind: "outcomeUnknown" }, { cause: error });
    }
    if (outcome === "effective") return outcome;
    if (outcome) {
      if (polls > 0) onWaiting("mining", { ...watch.sent, isDropped: false });
      return confirmReceipt(context, watch.sent, outcome, polls === 0);
    }

    onWaiting(phaseOf(watch), watch.sent);
    if (!watch.sent.isDropped) continue;
    if (!context.onDropped) throw new WriteError({ kind: "dropped", sent: watch.sent });
    const again = await context.onDropped(watch.sent);
    if (!again) continue;
    watch = { sent: again, searchedTo: watch.searchedTo };
    onWaiting("mining", again);
  }
}

function phaseOf({ sent: { isDropped, isSeen, nonce }, missing }: Watch): StepPhase {
  if (isDropped) return "dropped";
  const needsSigners = nonce === undefined || (missing?.polls ?? 0) > UNSEEN_POLLS;
  return !isSeen && needsSigners ? "signers" : "mining";
}

/** Whether the chain shows what a transaction was meant to do. */
export async function hasEffect(
  client: PublicClient,
  { to, effect }: Transaction,
): Promise<boolean> {
  if (!effect) return false;
  const { data } = await client.call({ to, data: effect.data });
  return data !== undefined && hexToBigInt(data) === effect.answer;
}

async function look(client: PublicClient, watch: Watch): Promise<Outcome | undefined> {
  const { hash } = watch.sent;
  // The block number comes first, so that whatever was mined by then has its receipt below.
  const latest = await client.getBlockNumber({ cacheTime: 0 });
  const [receipt, seen] = await Promise.all([
    client.getTransactionReceipt({ hash }).catch(ifNotFound),
    client.getTransaction({ hash }).catch(ifNotFound),
  ]);
  if (receipt) return receipt;
  // A contract wallet has no nonce that we know, and its proposal may rightly wait for days.
  if (watch.sent.nonce !== undefined) noteSighting(watch, seen?.nonce, latest);

  const replacement = await lookForReplacement(client, watch, latest);
  if (replacement || watch.sent.isSeen) return replacement;

  if (await hasEffect(client, watch.sent)) return "effective";
  const search = await findExecution(client, watch.sent, watch.searchedTo, latest);
  watch.searchedTo = search.searchedTo;
  return search.receipt;
}

/** `nonce` is the transaction's, if the node has it. */
function noteSighting(watch: Watch, nonce: number | undefined, latest: bigint): void {
  if (nonce !== undefined) {
    watch.sent = { ...watch.sent, nonce, isSeen: true, isDropped: false };
    watch.missing = undefined;
    return;
  }
  if (watch.sent.isRelayed) return;
  const missing = (watch.missing ??= { polls: 0, block: latest, time: Date.now() });
  const { polls, blocks, ms } = DROPPED_AFTER;
  const isLong = latest - missing.block >= blocks || Date.now() - missing.time >= ms;
  if (++missing.polls >= polls && isLong) watch.sent = { ...watch.sent, isDropped: true };
}

async function lookForReplacement(
  client: PublicClient,
  watch: Watch,
  latest: bigint,
): Promise<TransactionReceipt | undefined> {
  const { sent } = watch;
  if (sent.nonce === undefined) return undefined;
  const count = await client.getTransactionCount({ address: sent.from, blockNumber: latest });
  if (count <= sent.nonce) return undefined;

  const mined = await findByNonce(client, sent, sent.nonce, latest);
  const kind = mined && classifyReplacement(sent, mined);
  if (mined && (kind === "same" || mined.hash === sent.hash)) {
    return client.getTransactionReceipt({ hash: mined.hash });
  }
  if (kind === "cancelled" || (kind === "replaced" && sent.isSeen)) throw new WriteError({ kind });
  if (sent.isSeen) throw new Error("No block shows the transaction that used this nonce.");
  // The nonce was a guess, and something unrelated took it.
  watch.sent = { ...sent, nonce: sent.nonce + 1 };
  return undefined;
}

function ifNotFound(error: unknown): undefined {
  if (error instanceof Error && error.name.endsWith("NotFoundError")) return undefined;
  throw error;
}

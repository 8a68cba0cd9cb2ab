import { hexToBigInt, type PublicClient, type TransactionReceipt } from "viem";

import { isOutage } from "@/lib/chain/rpcFailure";
import { findExecution } from "@/lib/tx/findExecution";
import { classifyReplacement, findByNonce } from "@/lib/tx/findReplacement";
import { pause } from "@/lib/tx/poll";
import type { SentTransaction, Transaction, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** Polls after which a hash that the network has not seen is taken to be waiting for signers. */
const UNSEEN_POLLS = 8;
/** Polls in a row that a reachable node may fail before we admit that we can't tell. */
const FAILED_POLLS = 30;

interface Watch {
  sent: SentTransaction;
  searchedTo: bigint;
}

/** "effective": no receipt was found, but the chain shows the transaction's `effect`. */
type Outcome = TransactionReceipt | "effective";

/**
 * Follows a transaction to its end: through outages, speed-ups and a contract wallet's signers.
 * It throws if the transaction was cancelled, replaced or reverted.
 */
export async function waitForOutcome(
  context: Pick<WriteContext, "client" | "signal">,
  sent: SentTransaction,
  onWaiting: (phase: "mining" | "signers", sent: SentTransaction) => void = () => {},
): Promise<Outcome> {
  const watch: Watch = { sent, searchedTo: sent.afterBlock };
  for (let polls = 0, failures = 0; ; polls++) {
    try {
      const outcome = await look(context.client, watch);
      if (outcome) return await checked(context.client, sent, outcome);
      failures = 0;
      const { isSeen, nonce } = watch.sent;
      const needsSigners = !isSeen && (nonce === undefined || polls >= UNSEEN_POLLS);
      onWaiting(needsSigners ? "signers" : "mining", watch.sent);
    } catch (error) {
      if (error instanceof WriteError) throw error;
      if (!isOutage(error) && ++failures >= FAILED_POLLS) {
        throw new WriteError({ kind: "outcomeUnknown" }, { cause: error });
      }
    }
    await pause(context);
  }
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
    watch.sent.isSeen ? undefined : client.getTransaction({ hash }).catch(ifNotFound),
  ]);
  if (receipt) return receipt;
  if (seen && watch.sent.nonce !== undefined) {
    watch.sent = { ...watch.sent, nonce: seen.nonce, isSeen: true };
  }

  const replacement = await lookForReplacement(client, watch, latest);
  if (replacement || watch.sent.isSeen) return replacement;

  if (await hasEffect(client, watch.sent)) return "effective";
  const search = await findExecution(client, watch.sent, watch.searchedTo, latest);
  watch.searchedTo = search.searchedTo;
  return search.receipt;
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

async function checked(
  client: PublicClient,
  sent: SentTransaction,
  outcome: Outcome,
): Promise<Outcome> {
  if (outcome === "effective" || outcome.status === "success") return outcome;
  // A receipt gives no reason. Running the call again on that block usually does.
  const { from: account, to, data, value } = sent;
  const cause = await client
    .call({ account, to, data, value, blockNumber: outcome.blockNumber })
    .then(
      () => undefined,
      (error: unknown) => error,
    );
  throw new WriteError({ kind: "reverted" }, { cause });
}

function ifNotFound(error: unknown): undefined {
  if (error instanceof Error && error.name.endsWith("NotFoundError")) return undefined;
  throw error;
}

// The transactions that the worker sends by itself: standing orders, and settling what has ended.
// Both are open to anyone, and the contract does each once however often it is asked.
import { getAccessCount } from "@/lib/access/access";
import { decodeStatus } from "@/lib/access/codec";
import { settleConnections } from "@/lib/access/moves";
import { getStored } from "@/lib/access/stored";
import type { ConnectionRef } from "@/lib/access/types";
import { isRevert, unlessReverted } from "@/lib/chain/rpcFailure";
import { getChainHead } from "@/lib/chain/time";
import { readState } from "@/lib/connections/read";
import {
  carryOutStandingOrder,
  carryOutStandingOrders,
  ORDER_BATCH_SIZE,
} from "@/lib/sales/orders";
import { HOUR } from "@/lib/text/format";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { getRevertName } from "@/lib/tx/revert";
import { inTransaction } from "@/server/db/queue";
import { beginProblem } from "@/server/health/problems";
import { log } from "@/server/log/log";
import { type Notice, notify } from "@/server/notices/notice";
import type { WatchedConnection } from "@/server/notices/subjects";
import { listDue, updateWatch, type Watch } from "@/server/notices/watches";
import { findUnserved } from "@/server/policy/policy";
import { BudgetSpent } from "@/server/relay/budgets";
import { type GasRules, readGasRules } from "@/server/relay/gasRules";
import { type Errand, type Relayer, submitErrand } from "@/server/relay/send";
import { mapInTurns, type Round } from "@/worker/context";
import { failingNotice } from "@/worker/outlook/connection";

const BATCH_SIZE = 500;
/** A token that takes more than this is left to its member to renew. */
const MOST_GAS_EACH = 1_000_000n;
const SPARE_GAS = 60_000n;
/** Of one transaction, before its margin. */
const MOST_GAS_IN_ALL = 12_000_000n;
/** The pauses between tries double from the first to the last. */
const [FIRST_PAUSE, LAST_PAUSE] = [5n, HOUR];
/** The registry's answers when there is nothing to do. */
const NOTHING_DUE = ["NoStandingOrder", "StandingOrderNotDue"];

interface Tried {
  watch: Watch;
  ref: ConnectionRef;
  /** What it needs, if it would go through. */
  gas?: bigint;
  notice?: Notice;
}

/** Tries one batch at the chain's head, and says whether there may be more. */
export async function doChores(round: Round, relayer: Relayer): Promise<boolean> {
  const { client, db, name } = round;
  const { now } = await getChainHead(client);
  const due = await listDue(db, name, { by: "choreAt", now, limit: BATCH_SIZE });
  if (due.length === 0) return false;

  const byRules = await readGasRules(relayer);
  const unserved = await findUnserved(
    round,
    due.map(({ within }) => BigInt(within)),
  );
  const wanted = due.filter(({ within }) => !unserved.includes(BigInt(within)));
  const tried = (
    await mapInTurns(wanted, (watch) => tryOut(round, relayer, byRules, watch))
  ).filter((one) => !!one);
  await inTransaction(round, async (tx) => {
    for (const watch of due) {
      const pause = FIRST_PAUSE << BigInt(Math.min(watch.tries, 16));
      await updateWatch(tx.db, watch, {
        tries: watch.tries + 1,
        choreAt: now + (pause < LAST_PAUSE ? pause : LAST_PAUSE),
      });
    }
    await notify(
      tx,
      name,
      tried.flatMap(({ notice }) => notice ?? []),
    );
  });

  const ready = tried.filter(({ gas }) => gas !== undefined);
  for (const alike of Map.groupBy(
    ready,
    ({ watch }) => `${watch.chore} ${watch.within}`,
  ).values()) {
    await sendInBatches(round, relayer, byRules, alike);
  }
  return due.length === BATCH_SIZE;
}

async function tryOut(
  round: Round,
  { account: key }: Relayer,
  byRules: GasRules,
  watch: Watch,
): Promise<Tried | undefined> {
  const { client, contracts } = round;
  const { subject, chore } = watch;
  if (subject.kind !== "connection") return undefined;
  const { account, number } = subject;
  const ref = { contracts, accessId: BigInt(subject.accessId), account, number };
  // Until its log is confirmed and read, a seat that was freed still has its chore.
  if (chore === "close" && !(await isStillOpen(round, ref))) return undefined;
  const { to, data, abi } =
    chore === "renew" ? carryOutStandingOrder(ref) : settleConnections({ ...ref, accounts: [ref] });
  try {
    const gas = await client.estimateGas({ account: key.address, to, data, prepare: false });
    if (gas <= byRules(MOST_GAS_EACH)) return { watch, ref, gas };
  } catch (error) {
    // An outage says nothing of the order, so nobody is told that it failed.
    if (!isRevert(error)) return void (await getAccessCount(client, round));
    if (NOTHING_DUE.includes(getRevertName(error, abi) ?? "")) return undefined;
  }
  return chore === "renew"
    ? { watch, ref, notice: await explainFailure(round, ref, subject) }
    : undefined;
}

async function isStillOpen({ client }: Round, ref: ConnectionRef): Promise<boolean> {
  const stored = await unlessReverted(getStored(client, ref));
  return stored !== undefined && decodeStatus(stored.status) === "open";
}

async function explainFailure(
  { client }: Round,
  ref: ConnectionRef,
  subject: WatchedConnection,
): Promise<Notice | undefined> {
  const read = await unlessReverted(readState(client, ref));
  if (!read?.order) return undefined;
  const { accessId, account, number } = subject;
  const { order, connection, state } = read;
  const about = { accessId, account, number };
  return failingNotice({
    about,
    order,
    cause: state.obstacle,
    end: connection.state.end,
    hasTried: true,
  });
}

const mostGas = (batch: readonly Tried[]): bigint =>
  batch.reduce((most, { gas = 0n }) => (gas > most ? gas : most), 0n);

/** Sends as many of one access's chores as there is money for. The rest wait for their next try. */
async function sendInBatches(
  round: Round,
  relayer: Relayer,
  byRules: GasRules,
  alike: readonly Tried[],
): Promise<void> {
  let size = Math.min(ORDER_BATCH_SIZE, Math.max(1, Number(MOST_GAS_IN_ALL / mostGas(alike))));
  for (let sent = 0; sent < alike.length;) {
    const batch = alike.slice(sent, sent + size) as [Tried, ...Tried[]];
    try {
      await submitErrand(relayer, toErrand(batch, byRules));
      sent += batch.length;
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      size = Math.floor(batch.length / 2);
      if (size > 0) continue;
      if (error.problem) return beginProblem(round, error.problem, error, error.needs);
      // One access that has spent its budget holds up no other.
      return log.error(`Access ${batch[0].watch.within}: ${error.message}`);
    }
  }
}

function toErrand(batch: readonly [Tried, ...Tried[]], byRules: GasRules): Errand {
  const [{ ref, watch }] = batch;
  const all = { ...ref, accounts: batch.map((one) => one.ref) };
  // By the time that it is mined, a renewal may have become a join.
  const gasEach = withGasMargin(mostGas(batch), byRules(SPARE_GAS));
  const { to, data } =
    watch.chore === "renew" ? carryOutStandingOrders({ ...all, gasEach }) : settleConnections(all);
  // Each estimate is for a whole transaction, so their sum is more than a batch needs.
  const gas = batch.reduce((sum, one) => sum + (one.gas ?? 0n), gasEach);
  // Not the budget that the access's visitors spend, or they could stop its renewals.
  return { to, data, gas, budgets: { access: `${watch.within} chores` } };
}

// The rounds of the worker that has the lead. Should two overlap, `commit` lets only one through.
import { log } from "@/server/log/log";
import { randomUUID } from "node:crypto";

import { describeCause } from "@/lib/chain/describeCause";
import { readerAt } from "@/lib/chain/readerAt";
import { watchFinality } from "@/server/chain/finality";
import { giveUpLead, takeLead } from "@/server/health/leads";
import { beginProblem, endProblem } from "@/server/health/problems";
import { forgetOldNotices } from "@/server/notices/notice";
import { relayerOf } from "@/server/relay/send";
import { forgetExpiredTokens } from "@/server/signin/agreements";
import { forgetOldDeliveries } from "@/server/webhooks/webhooks";
import { forgetOldSendings } from "@/worker/chase";
import { check, planRenewals } from "@/worker/check";
import { doChores } from "@/worker/chores";
import { findName, type Parts, type Round, sendsMail } from "@/worker/context";
import { measureLag, nextBlock, openCursor, Overtaken } from "@/worker/cursor";
import { follow } from "@/worker/follow";
import { tendRelayer } from "@/worker/relayer";
import { createScout } from "@/worker/scout";
import { SearchWidth } from "@/worker/searchWidth";
import { queueTasks } from "@/worker/tasks";
import { sendWaitingJoins } from "@/worker/waitingJoins";

/** Takes a step if it has the lead, and says whether more is waiting. It never throws. */
export type Stepper = () => Promise<boolean>;

const TIDYING = [forgetOldDeliveries, forgetOldSendings, forgetOldNotices, forgetExpiredTokens];
const TIDY_EVERY_MS = 3_600_000;
/** Beyond the confirmations. */
const MOST_LAG_SECONDS = 30n;

export function createLead(parts: Parts): { step: Stepper; resign: () => Promise<void> } {
  const { settings, deployment, client, db } = parts;
  const self = { worker: randomUUID(), sendsMail: sendsMail(settings) };
  const [findFinalBlock, width, scout] = [watchFinality(parts), new SearchWidth(), createScout()];

  let tidiedAt = 0;

  async function openRound(): Promise<Round> {
    const name = await findName(parts);
    const block = await findFinalBlock();
    return {
      ...parts,
      name,
      block,
      contracts: deployment.contracts,
      reader: readerAt(client, block),
    };
  }

  async function readOn(round: Round): Promise<void> {
    const cursor = await openCursor(round);
    if (nextBlock(round, cursor) <= round.block.number) await follow(round, cursor, width);
  }

  async function work(): Promise<boolean> {
    const round = await openRound();
    const relayer = relayerOf(settings, { db, client, deployment: round.name });
    const isFree = relayer !== undefined && (await tendRelayer(round, relayer));

    await takeLead(db, deployment, { ...self, relayer: relayer?.account.address ?? null });

    // Renewals do not wait for logs, so a failure to read those is thrown last.
    const [reading] = await Promise.allSettled([readOn(round)]);
    if (reading.status === "rejected" && reading.reason instanceof Overtaken) throw reading.reason;
    const cursor = await openCursor(round);
    const lag = await measureLag(round, cursor);
    const isBehind = lag > MOST_LAG_SECONDS;
    await (isBehind
      ? beginProblem(round, "lag", `It has ${lag} seconds of blocks to read.`)
      : endProblem(round, "lag"));
    if (isBehind && relayer) {
      await scout(round);
      await planRenewals(round, cursor);
    }
    // Subjects are read as of the cursor, so until it has caught up their news waits.
    const hasMore =
      cursor.marks[0]?.hash === round.block.hash
        ? await check(round, cursor)
        : nextBlock(round, cursor) <= round.block.number;

    if (Date.now() - tidiedAt > TIDY_EVERY_MS) {
      await Promise.all(TIDYING.map((forget) => forget(db)));
      tidiedAt = Date.now();
    }
    await queueTasks(parts);
    if (isFree) await sendWaitingJoins(round, relayer);
    const hasChores = isFree && (await doChores(round, relayer));
    if (reading.status === "rejected") throw reading.reason;
    return hasMore || hasChores;
  }

  return {
    async step() {
      try {
        if (!(await takeLead(db, deployment, self))) return false;
        const hasMore = await work();
        await endProblem(parts, "chain");
        return hasMore;
      } catch (error) {
        if (error instanceof Overtaken) return false;
        // Without its database, it can only log.
        await beginProblem(parts, "chain", error).catch(() =>
          log.error(`The worker can't use its database. Cause: ${describeCause(error)}`),
        );
        return false;
      }
    },
    resign: () => giveUpLead(db, self.worker),
  };
}

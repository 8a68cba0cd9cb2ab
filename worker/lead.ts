// The rounds of the worker that has the lead. Should two overlap, `commit` lets only one through.
import { randomUUID } from "node:crypto";

import { describeCause } from "@/lib/chain/describeCause";
import { giveUpLead, takeLead } from "@/lib/server/db/leads";
import { beginProblem, endProblem } from "@/lib/server/db/problems";
import { chooseName, findStoredNames } from "@/lib/server/db/scope";
import { forgetOldDeliveries } from "@/lib/server/db/webhooks";
import { relayerOf } from "@/lib/server/relayer/send";
import { forgetOldSendings } from "@/worker/chase";
import { check } from "@/worker/check";
import { doChores } from "@/worker/chores";
import { readerAt, sendsMail, type Parts, type Round } from "@/worker/context";
import { nextBlock, openCursor, Overtaken } from "@/worker/cursor";
import { follow, newPace } from "@/worker/follow";
import { tendRelayer } from "@/worker/relayer";

/** Takes a step if it has the lead, and says whether more is waiting. It never throws. */
export type Stepper = () => Promise<boolean>;

const TIDY_EVERY_MS = 3_600_000;

export function createLead(parts: Parts): { step: Stepper; resign: () => Promise<void> } {
  const { settings, deployment, client, db } = parts;
  const self = { worker: randomUUID(), sendsMail: sendsMail(settings) };
  const pace = newPace();
  let name: string | undefined;
  let tidiedAt = 0;

  async function openRound(): Promise<Round> {
    name ??= await chooseName(client, deployment, await findStoredNames(db, deployment));
    const head = await client.getBlock();
    const number = head.number - BigInt(settings.workerConfirmations);
    const block =
      number === head.number
        ? head
        : await client.getBlock({ blockNumber: number > 0n ? number : 0n });
    return {
      ...parts,
      name,
      block,
      contracts: deployment.contracts,
      reader: readerAt(client, block),
    };
  }

  async function work(): Promise<boolean> {
    const round = await openRound();
    const relayer = relayerOf(settings, { db, client, deployment: round.name });
    const isFree = relayer !== undefined && (await tendRelayer(round, relayer));

    let cursor = await openCursor(round);
    await takeLead(db, deployment, { ...self, relayer: relayer?.account.address ?? null });
    if (nextBlock(round, cursor) <= round.block.number) {
      await follow(round, cursor, pace);
      cursor = await openCursor(round);
    }
    // Subjects are read as of the cursor, so until it has caught up they wait.
    if (cursor.marks[0]?.hash !== round.block.hash)
      return nextBlock(round, cursor) <= round.block.number;
    const hasChecks = await check(round, cursor);

    if (Date.now() - tidiedAt > TIDY_EVERY_MS) {
      await Promise.all([forgetOldDeliveries(db), forgetOldSendings(db)]);
      tidiedAt = Date.now();
    }
    return (isFree && (await doChores(round, relayer))) || hasChecks;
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
          console.error(`The worker can't use its database. Cause: ${describeCause(error)}`),
        );
        return false;
      }
    },
    resign: () => giveUpLead(db, self.worker),
  };
}

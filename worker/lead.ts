// The rounds of the worker that has the lead. Should two overlap, `commit` lets only one through.
import { randomUUID } from "node:crypto";

import { describeCause } from "@/lib/chain/describeCause";
import { giveUpLead, takeLead } from "@/lib/server/db/leads";
import { chooseName, findStoredNames } from "@/lib/server/db/scope";
import { forgetOldDeliveries } from "@/lib/server/db/webhooks";
import { BudgetSpent } from "@/lib/server/relayer/budgets";
import { relayerOf } from "@/lib/server/relayer/send";
import { chase, forgetOldSendings } from "@/worker/chase";
import { check } from "@/worker/check";
import { doChores } from "@/worker/chores";
import { readerAt, sendsMail, type Parts, type Round } from "@/worker/context";
import { nextBlock, openCursor, Overtaken } from "@/worker/cursor";
import { follow, newPace } from "@/worker/follow";

/** Takes a step if it has the lead, and says whether more is waiting. It never throws. */
export type Stepper = () => Promise<boolean>;

const TIDY_EVERY_MS = 3_600_000;

export function createLead(parts: Parts): { step: Stepper; resign: () => Promise<void> } {
  const { settings, deployment, client, db } = parts;
  const self = { worker: randomUUID(), sendsMail: sendsMail(settings) };
  const pace = newPace();
  let name: string | undefined;
  let lastProblem: string | null = null;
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
    const address = relayer?.account.address;
    const isFunded = address !== undefined && (await client.getBalance({ address })) > 0n;

    let cursor = await openCursor(round);
    await takeLead(db, deployment, { ...self, relayer: isFunded ? address : null });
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
    if (!relayer) return hasChecks;
    if (!isFunded) throw new BudgetSpent("balance");
    const waiting = await chase(relayer, round.block.number);
    // An order that waits to be mined still looks due.
    const isBusy = waiting.some(({ request }) => request === null);
    return (!isBusy && (await doChores(round, relayer))) || hasChecks;
  }

  async function report(problem: string | null, cause?: unknown): Promise<void> {
    if (problem && problem !== lastProblem)
      console.error(`The worker ${problem}. Cause: ${describeCause(cause)}`);
    lastProblem = problem;
    await takeLead(db, deployment, { ...self, problem });
  }

  return {
    async step() {
      try {
        if (!(await takeLead(db, deployment, self))) return false;
        const hasMore = await work();
        await report(null);
        return hasMore;
      } catch (error) {
        const problem =
          error instanceof BudgetSpent ? "can't pay for gas" : "can't follow the chain";
        if (!(error instanceof Overtaken)) await report(problem, error).catch(() => {});
        return false;
      }
    },
    resign: () => giveUpLead(db, self.worker),
  };
}

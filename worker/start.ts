import { log } from "@/server/log/log";
import { setTimeout as pause } from "node:timers/promises";

import { describeCause } from "@/lib/chain/describeCause";
import { connect } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { getDatabase } from "@/server/db/database";
import { openQueue } from "@/server/db/queue";
import { consume } from "@/worker/consume";
import { type Parts, sendsMail } from "@/worker/context";
import { createLead } from "@/worker/lead";
import { createMailer } from "@/worker/mail/send";
import { sweepPictures } from "@/worker/pictures";
import { runTasks } from "@/worker/tasks";
import { deliverWebhooks } from "@/worker/webhooks";

/** Well within the 30 seconds after which a silent lead is replaced. */
const LONGEST_POLL_MS = 15_000;
/** The pause between two looks at the mail server. */
const PROBE_MS = { up: 60_000, down: 10_000 };

const SWEEP_MS = 6 * 3_600_000;

export interface RunningWorker {
  /** Finishes what is under way, and hands the lead on. */
  stop(): Promise<void>;
}

/** Runs a worker on this process's settings and database. */
export async function startWorker(): Promise<RunningWorker> {
  const database = await getDatabase();
  const queue = await openQueue(database, { supervises: true });
  // By itself it first looks for dead workers' jobs after a minute, which one that keeps dying never sees.
  await queue.supervise();
  const settings = getSettings();
  // It searches logs as the indexer does, and must not use up the door's key either.
  const parts = { settings, deployment: getDeployment(), client: connect(settings.indexerRpcUrl) };
  const worker = runWorker({ ...parts, db: database.db, queue });
  return {
    async stop() {
      await worker.stop();
      await queue.stop();
    },
  };
}

export function runWorker(parts: Parts): RunningWorker {
  const { queue, settings } = parts;
  const stopping = new AbortController();
  const { signal } = stopping;
  const [lead, mailer] = [createLead(parts), createMailer(parts)];
  const pollMs = Math.min(2_000 * settings.indexerPollSeconds, LONGEST_POLL_MS);

  async function followChain(): Promise<void> {
    while (!signal.aborted) {
      if (await lead.step()) continue;
      await pause(pollMs, undefined, { signal }).catch(() => {});
    }
    await lead.resign();
  }

  async function watchMail(): Promise<void> {
    while (!signal.aborted) {
      const isUp = await mailer.probe().catch(() => false);
      await pause(PROBE_MS[isUp ? "up" : "down"], undefined, { signal }).catch(() => {});
    }
  }

  async function expirePictures(): Promise<void> {
    while (!signal.aborted) {
      await sweepPictures(parts, signal).catch((error: unknown) =>
        log.error(`Unused pictures stay for now. Cause: ${describeCause(error)}`),
      );
      await pause(SWEEP_MS, undefined, { signal }).catch(() => {});
    }
  }

  const running = Promise.allSettled([
    followChain(),
    expirePictures(),
    consume(queue, "task", runTasks(parts), signal),
    consume(queue, "webhook", deliverWebhooks(parts), signal),
    sendsMail(settings) && consume(queue, "mail", mailer.handle, signal),
    sendsMail(settings) && consume(queue, "bulk", mailer.handle, signal),
    sendsMail(settings) && watchMail(),
  ]);
  return {
    async stop() {
      stopping.abort();
      await running;
      mailer.close();
    },
  };
}

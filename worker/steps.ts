// The steps in a run of logs, each with the sums that were announced around it.
import type { Hash } from "viem";

import {
  readEvent,
  UNREAD,
  type Reading,
  type RegistryLog,
  type Step as BareStep,
} from "@/lib/access/steps";

export interface Step extends BareStep {
  accessId: bigint;
  /** Whether it closed the connection. */
  ends: boolean;
  /** On top of `paid`. */
  fees: bigint;
  /** A standing order made it. */
  isByOrder?: true;
  hash: Hash;
  blockNumber: bigint;
}

const blank = (): Pick<Step, "fees" | "returned" | "ends"> => ({
  fees: 0n,
  returned: 0n,
  ends: false,
});

/** Expects whole transactions, in order. A step's `returned` includes what the holder paid back. */
export function readSteps(logs: readonly RegistryLog[]): Step[] {
  const steps: Step[] = [];
  const readings = new Map<bigint, Reading>();
  let ahead = blank();

  for (const log of logs) {
    if (!("accessId" in log.args)) continue;
    const { accessId } = log.args;
    const { reading, step } = readEvent(readings.get(accessId) ?? UNREAD, log);
    readings.set(accessId, reading);
    const last = steps.at(-1);

    if (step) {
      const where = { accessId, hash: log.transactionHash, blockNumber: log.blockNumber };
      steps.push({ ...step, ...ahead, returned: step.returned + ahead.returned, ...where });
      ahead = blank();
    } else if (log.eventName === "Disconnected") ahead.ends = true;
    else if (log.eventName === "FeePaid" && log.args.additive) ahead.fees += log.args.amount;
    else if (log.eventName === "HolderRefunded") ahead.returned += log.args.amount;
    else if (log.eventName === "FeesHeld" && last) last.fees = log.args.amount;
    else if (log.eventName === "StandingOrderCarriedOut" && last) last.isByOrder = true;
  }
  return steps;
}

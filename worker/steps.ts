// The registry's events, gathered into what was done to each connection. AccessEvents.sol gives their order.
import { type Address, type Hash, type ParseEventLogsReturnType } from "viem";

import { decodeStatus, nameOf } from "@/lib/access/codec";
import { splitConnectionId } from "@/lib/access/numbers";
import type { ConnectionStatus } from "@/lib/access/types";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { ACTIONS, type Action } from "@/lib/trust/types";

export type RegistryLog = ParseEventLogsReturnType<
  typeof accessRegistryAbi,
  undefined,
  true
>[number];

export interface Step {
  accessId: bigint;
  account: Address;
  number: number;
  /** A "receive" is a join by a hand-over, whose giver's step is a "handOn". */
  action: Action | "request" | "drop" | "invite" | "receive" | "handOn" | "order";
  /** Afterwards. An invitation and a standing order leave it as it was. */
  status?: ConnectionStatus;
  /** The terms that it pins. */
  pins?: { role: number; version: number; start: bigint };
  /** Whether it closed the connection. */
  ends: boolean;
  end: bigint;
  /** What came in, the fees on top of that, and all that went back to the member. */
  paid: bigint;
  fees: bigint;
  returned: bigint;
  /** What reached the earnings. */
  earned: bigint;
  /** A standing order made it. */
  isByOrder?: true;
  hash: Hash;
  blockNumber: bigint;
}

type Member = Pick<Step, "accessId" | "account">;

/** What is announced before the event that completes a step. */
const blank = (): Pick<Step, "fees" | "returned" | "ends"> & { isNew: boolean } => ({
  fees: 0n,
  returned: 0n,
  ends: false,
  isNew: false,
});

/** Expects whole transactions, in order. */
export function readSteps(logs: readonly RegistryLog[]): Step[] {
  const steps: Step[] = [];
  const selected = new Map<string, number>();
  let ahead = blank();
  let isHandOver = false;

  for (const log of logs) {
    const add = (
      { accessId, account }: Member,
      step: Pick<Step, "action"> & Partial<Step>,
    ): void => {
      const number = selected.get(`${accessId} ${account}`) ?? 0;
      const { fees, returned, ends } = ahead;
      const where = { hash: log.transactionHash, blockNumber: log.blockNumber };
      steps.push({
        accessId,
        account,
        number,
        end: 0n,
        paid: 0n,
        earned: 0n,
        fees,
        returned,
        ends,
        ...where,
        ...step,
      });
      ahead = blank();
    };

    switch (log.eventName) {
      case "ConnectionSelected":
        selected.set(`${log.args.accessId} ${log.args.account}`, Number(log.args.number));
        break;
      case "Connected":
        ahead.isNew = true;
        break;
      case "Disconnected":
        ahead.ends = true;
        break;
      case "HandedOn":
        isHandOver = true;
        break;
      case "FeePaid":
        if (log.args.additive) ahead.fees += log.args.amount;
        break;
      case "HolderRefunded":
        ahead.returned += log.args.amount;
        break;
      case "FeesHeld":
        steps.push(...steps.splice(-1).map((join) => ({ ...join, fees: log.args.amount })));
        break;
      case "StandingOrderCarriedOut":
        steps.push(...steps.splice(-1).map((step): Step => ({ ...step, isByOrder: true })));
        break;
      case "Joined": {
        const { role, version, start, end, paid } = log.args;
        const action = isHandOver ? "receive" : ahead.isNew ? "join" : "renew";
        add(log.args, {
          action,
          status: "open",
          pins: { role, version, start: BigInt(start) },
          end: BigInt(end),
          paid,
        });
        isHandOver = false;
        break;
      }
      case "ConnectionUpdated": {
        const { paid, earned, status, end } = log.args;
        const action = isHandOver ? "handOn" : nameOf(ACTIONS, log.args.action);
        const returned = ahead.returned + log.args.returned;
        add(log.args, {
          action,
          status: decodeStatus(status),
          end: BigInt(end),
          paid,
          earned,
          returned,
        });
        break;
      }
      case "Requested": {
        const { role, version, start } = log.args;
        add(log.args, {
          action: "request",
          status: "requested",
          pins: { role, version, start: BigInt(start) },
        });
        break;
      }
      case "RequestDropped":
        add(log.args, { action: "drop", status: decodeStatus(log.args.status) });
        break;
      case "Invited":
        add(log.args, { action: "invite" });
        break;
      case "StandingOrderSet": {
        const { account, number } = splitConnectionId(log.args.connectionId);
        add({ accessId: log.args.accessId, account }, { action: "order", number });
      }
    }
  }
  return steps;
}

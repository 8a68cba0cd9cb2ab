// What the registry's events say was done to a connection, for both the indexer and the worker.
// AccessEvents.sol gives their order.
import type { Address, ParseEventLogsReturnType } from "viem";

import { decodeStatus, nameOf } from "@/lib/access/codec";
import { splitConnectionId } from "@/lib/access/numbers";
import type { ConnectionStatus } from "@/lib/access/types";
import type { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { ACTIONS, type Action } from "@/lib/trust/types";

export type RegistryLog = ParseEventLogsReturnType<
  typeof accessRegistryAbi,
  undefined,
  true
>[number];

export type RegistryEvent<Log = RegistryLog> = Log extends RegistryLog
  ? Pick<Log, "eventName" | "args">
  : never;

/** What an access's events leave for the next ones of their transaction. It can be stored as JSON. */
export interface Reading {
  /** By account, in lower case: the connection that its events are about, if not the first. */
  selected: Record<string, number>;
  /** From `Connected` until its `Joined`. */
  isNew?: boolean;
  /** From `HandedOn` until the receiver's `Joined`. */
  handOver?: { receiver: Address; quantity: number };
}

export interface Step {
  account: Address;
  number: number;
  /** A "receive" is a join by a hand-over, whose giver's step is a "handOn". */
  action: Action | "request" | "drop" | "invite" | "receive" | "handOn" | "order";
  /** Afterwards. An invitation and a standing order leave it as it was. */
  status?: ConnectionStatus;
  /** The terms that it pins. */
  pins?: { role: number; version: number; start: bigint };
  handOver?: Reading["handOver"];
  end: bigint;
  /** What came in without fees, what reached the earnings, and what went back to the member. */
  paid: bigint;
  earned: bigint;
  returned: bigint;
}

export const UNREAD: Reading = { selected: {} };

export function selectedNumber({ selected }: Reading, account: Address): number {
  return selected[account.toLowerCase()] ?? 0;
}

/** Takes one event of an access, in order. It gives a step if the event completes one. */
export function readEvent(
  reading: Reading,
  event: RegistryEvent,
): { reading: Reading; step?: Step } {
  const { selected, isNew, handOver } = reading;
  const stepOf = (account: Address, step: Pick<Step, "action"> & Partial<Step>): Step => ({
    ...{ account, number: selectedNumber(reading, account), handOver },
    ...{ end: 0n, paid: 0n, earned: 0n, returned: 0n, ...step },
  });

  switch (event.eventName) {
    case "ConnectionSelected": {
      const chosen = { ...selected, [event.args.account.toLowerCase()]: Number(event.args.number) };
      const others = Object.entries(chosen).filter(([, number]) => number !== 0);
      return { reading: { ...reading, selected: Object.fromEntries(others) } };
    }
    case "Connected":
      return { reading: { ...reading, isNew: true } };
    case "HandedOn": {
      const { toId, quantity } = event.args;
      return {
        reading: { ...reading, handOver: { receiver: splitConnectionId(toId).account, quantity } },
      };
    }
    case "Joined": {
      const { account, role, version, start, end, paid, earned } = event.args;
      const action = handOver ? "receive" : isNew ? "join" : "renew";
      const pins = { role, version, start: BigInt(start) };
      return {
        reading: { selected },
        step: stepOf(account, { action, status: "open", pins, end: BigInt(end), paid, earned }),
      };
    }
    case "ConnectionUpdated": {
      const { account, paid, earned, returned } = event.args;
      const action = handOver ? "handOn" : nameOf(ACTIONS, event.args.action);
      const [status, end] = [decodeStatus(event.args.status), BigInt(event.args.end)];
      return { reading, step: stepOf(account, { action, status, end, paid, earned, returned }) };
    }
    case "Requested": {
      const { account, role, version, start } = event.args;
      const pins = { role, version, start: BigInt(start) };
      return { reading, step: stepOf(account, { action: "request", status: "requested", pins }) };
    }
    case "RequestDropped": {
      const { account, status } = event.args;
      return { reading, step: stepOf(account, { action: "drop", status: decodeStatus(status) }) };
    }
    case "Invited":
      return { reading, step: stepOf(event.args.account, { action: "invite" }) };
    case "StandingOrderSet": {
      const { account, number } = splitConnectionId(event.args.connectionId);
      return { reading, step: stepOf(account, { action: "order", number }) };
    }
    default:
      return { reading };
  }
}

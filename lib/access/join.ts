// The ways in. Each names the offer that the payer saw.
import { encodeFunctionData, zeroAddress, type ContractFunctionArgs, type Hex } from "viem";

import { registryOf } from "@/lib/access/codec";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { takingPermits } from "@/lib/access/multicall";
import { checkNumber, connectionIdOf, isFirst, keyOf } from "@/lib/access/numbers";
import { quoteJoin } from "@/lib/access/quote";
import type { AccessRef, ConnectionName, ConnectionRef, Offer } from "@/lib/access/types";
import { describeCall, ETH, type Call, type Spend } from "@/lib/chain/call";
import { requireSupport, supports } from "@/lib/config/features";
import type { accessRegistryAbi } from "@/lib/generated/accessRegistry";

type ShortOrder = ContractFunctionArgs<typeof accessRegistryAbi, "payable", "join">[0];
type FullOrder = ContractFunctionArgs<typeof accessRegistryAbi, "payable", "purchase">[0];

export interface JoinOrder extends AccessRef {
  /** From `getOffer`. */
  offer: Offer;
  /**
   * What to prepay into a stream or, with a stay or a code, the most that the price may be.
   * The default is the terms' price for all the seats.
   */
  amount?: bigint;
  /** A booked start, or a stay's check-in. The default is now. */
  startTime?: bigint;
  /** A lapsed connection to close first, to free its seat. See `findLapsedConnection`. */
  vacate?: ConnectionName;
  /** Which of the sender's connections this becomes. See `findFreeNumber`. */
  number?: number;
  /** Seats, where the role's options allow more than 1. */
  quantity?: number;
  /** When the connection must end, such as a stay's check-out. */
  endTime?: bigint;
  /** For the role's discounts. */
  code?: Hex;
}

/**
 * Connects the sender and pays, in one transaction. It reverts while `number` is in use, so an
 * order that is sent twice pays once. A plain order with no `number` refuses any current member.
 */
export function join(order: JoinOrder): Call {
  const { contracts, offer, number, quantity } = order;
  const registry = registryOf(contracts);
  const { short, full, spend } = encodeOrder(order);
  if (needsSales(order) || (supports(contracts, "options") && (number ?? quantity) !== undefined)) {
    const call = describeCall({ ...registry, functionName: "purchase", args: [full], spend });
    return takingPermits(contracts, call);
  }

  const call = describeCall({ ...registry, functionName: "join", args: [short], spend });
  if (offer.terms.currency === ETH) return call;
  return {
    ...call,
    withPermit: (permit) =>
      encodeFunctionData({ ...registry, functionName: "joinWithPermit", args: [short, permit] }),
  };
}

/**
 * Leaves the sender's connection `number` and joins another role in its place, in one transaction.
 * `minRefund` is as in `leave`.
 */
export function changeRole(order: JoinOrder & { minRefund?: bigint }): Call {
  const { contracts, minRefund = 0n } = order;
  const { short, full, spend } = encodeOrder(order);
  const write = { ...registryOf(contracts), spend, countLateSlots: lateSlotsOf(order) };
  const call =
    needsSales(order) || (supports(contracts, "exitLimits") && minRefund > 0n)
      ? describeCall({ ...write, functionName: "switchConnection", args: [full, minRefund] })
      : describeCall({ ...write, functionName: "changeRole", args: [short] });
  return takingPermits(contracts, call);
}

/** Asks to join a protected access, as the account's first connection. It takes no seat or money. */
export function requestConnection(
  request: ConnectionRef & { role: number; startTime?: bigint },
): Call {
  const { contracts, accessId, account, role, startTime = 0n } = request;
  if (!isFirst(request)) throw new RangeError("Only connection 0 can be a request.");
  const args = [accessId, account, role, startTime] as const;
  return describeCall({ ...registryOf(contracts), functionName: "connect", args });
}

/** Whether the order says more than the first release's `join` can. */
function needsSales({ number, quantity = 1, endTime, code = "0x", vacate }: JoinOrder): boolean {
  const vacatesLater = vacate !== undefined && !isFirst(vacate);
  return Boolean(number) || quantity !== 1 || Boolean(endTime) || code !== "0x" || vacatesLater;
}

/** The registry's `JoinOrder`, its `Order`, and what either takes from the sender. */
function encodeOrder(order: JoinOrder): { short: ShortOrder; full: FullOrder; spend: Spend } {
  const { contracts, accessId, offer, startTime = 0n, vacate = zeroAddress } = order;
  const { number = 0, quantity = 1, endTime = 0n, code = "0x" } = order;
  if (needsSales(order)) requireSupport(contracts, "options");
  const { role, termsHash } = offer;
  const { currency, amount, total } = quoteJoin(order);
  const common = { accessId, role, startTime: Number(startTime), amount, termsHash };
  return {
    short: { ...common, vacate: keyOf(vacate).account },
    full: {
      ...common,
      number: checkNumber(contracts, number),
      quantity,
      endTime: Number(endTime),
      vacate: connectionIdOf(contracts, vacate),
      code,
    },
    spend: { currency, amount: total },
  };
}

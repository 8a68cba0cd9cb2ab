// The ways in, and payments that extend a connection. Each names the offer that the payer saw.
import { encodeFunctionData, zeroAddress, type Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { quoteExtension, quoteJoin } from "@/lib/access/quote";
import type { Connection } from "@/lib/access/connection";
import type { AccessRef, ConnectionRef, Offer } from "@/lib/access/types";
import { getEntryTerms } from "@/lib/trust/models";
import { describeCall, ETH, type Call } from "@/lib/tx/call";

export interface JoinOrder extends AccessRef {
  /** From `getOffer`. */
  offer: Offer;
  /** What to prepay into a stream. The default is the terms' price. */
  amount?: bigint;
  /** A booked start. The default is now. */
  startTime?: bigint;
  /** A lapsed connection to close first, to free its seat. See `findLapsed`. */
  vacate?: Address;
}

/** Connects the sender and pays, in one transaction. */
export function join(order: JoinOrder): Call {
  return enter("join", order);
}

/** Leaves the sender's connection and joins another role, in one transaction. */
export function changeRole(order: JoinOrder): Call {
  return { ...enter("changeRole", order), countLateSlots: lateSlotsOf(order) };
}

/** Asks to join a protected access. It takes no seat and no money. */
export function requestConnection(
  request: ConnectionRef & { role: number; startTime?: bigint },
): Call {
  const { contracts, accessId, account, role, startTime = 0n } = request;
  const args = [accessId, account, role, startTime] as const;
  return describeCall({ ...registryOf(contracts), functionName: "connect", args });
}

export interface Extension extends AccessRef {
  /** From `getOffer`, for the connection's role. */
  offer: Offer;
  connection: Connection;
}

/** Adds to a running stream. Anyone can pay, and the money is the member's. */
export function topUp(extension: Extension & { amount: bigint }): Call {
  const { contracts, accessId, offer, connection, amount } = extension;
  return describeCall({
    ...registryOf(contracts),
    functionName: "topUp",
    args: [accessId, connection.account, amount, offer.termsHash],
    spend: { currency: offer.terms.currency, amount: quoteExtension(extension).total },
    countLateSlots: lateSlotsOf(extension, [connection.account]),
  });
}

/** Extends the sender's connection from its current end, under the role's current terms. */
export function renew(extension: Extension & { amount?: bigint }): Call {
  const { contracts, accessId, offer, amount = getEntryTerms(offer.terms).price } = extension;
  const { total } = quoteExtension({ ...extension, amount });
  return describeCall({
    ...registryOf(contracts),
    functionName: "renew",
    args: [accessId, amount, offer.termsHash],
    spend: { currency: offer.terms.currency, amount: total },
    countLateSlots: lateSlotsOf(extension),
  });
}

function enter(functionName: "join" | "changeRole", order: JoinOrder): Call {
  const { contracts, accessId, offer, startTime = 0n, vacate = zeroAddress } = order;
  const { role, termsHash, terms } = offer;
  const { amount, total } = quoteJoin(order);
  const registry = registryOf(contracts);
  const raw = { accessId, role, startTime: Number(startTime), amount, termsHash, vacate };
  const spend = { currency: terms.currency, amount: total };

  const call = describeCall({ ...registry, functionName, args: [raw], spend });
  if (functionName !== "join" || terms.currency === ETH) return call;
  return {
    ...call,
    withPermit: (permit) =>
      encodeFunctionData({ ...registry, functionName: "joinWithPermit", args: [raw, permit] }),
  };
}

// What happens to a connection after it has begun.
import type { Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { quotePayment } from "@/lib/access/quote";
import type { AccessRef, ConnectionRef } from "@/lib/access/types";
import { ACTIONS, type Move } from "@/lib/trust/types";
import { describeListCall } from "@/lib/tx/batches";
import { describeCall, type Call } from "@/lib/tx/call";

/**
 * From the member: leaves, or drops their request and invitations. From the holder: declines a
 * request, or removes the member with a refund from earnings. From anyone: closes a lapsed one.
 */
export function disconnect({ contracts, accessId, account }: ConnectionRef): Call {
  const args = [accessId, account] as const;
  const countLateSlots = lateSlotsOf({ contracts, accessId }, [account]);
  return describeCall({
    ...registryOf(contracts),
    functionName: "disconnect",
    args,
    countLateSlots,
  });
}

export interface ConnectionMove extends AccessRef {
  connection: Connection;
  move: Move;
  /** The member's part for "offer", "accept" and "rule". The sum for an operator's move. */
  amount?: bigint;
  /** The stage that the member funds with "fund" or "approve". Additive fees come on top. */
  payment?: bigint;
}

/** Makes one move of the connection's trust model. "settle" from the member also pays them. */
export function makeMove(request: ConnectionMove): Call {
  const { contracts, accessId, connection, move, amount = 0n, payment = 0n } = request;
  const { currency, total } = quotePayment({ connection, amount: payment });
  return describeCall({
    ...registryOf(contracts),
    functionName: "act",
    args: [accessId, connection.account, ACTIONS.indexOf(move), amount, payment],
    spend: { currency, amount: total },
    countLateSlots: lateSlotsOf(request, [connection.account]),
  });
}

/** Applies the passing of time to connections. Anyone can. `sendAll` parts a long list. */
export function settleConnections(batch: AccessRef & { accounts: readonly Address[] }): Call {
  return describeListCall(batch.accounts, (part) =>
    describeCall({
      ...registryOf(batch.contracts),
      functionName: "settle",
      args: [batch.accessId, part],
      countLateSlots: lateSlotsOf(batch, part),
    }),
  );
}

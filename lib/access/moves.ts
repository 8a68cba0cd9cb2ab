// What happens to a connection after it has begun.
import { registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { takingPermits } from "@/lib/access/multicall";
import { connectionIdOf, isFirst, keyOf } from "@/lib/access/numbers";
import { quotePayment } from "@/lib/access/quote";
import type { AccessRef, ConnectionName, ConnectionRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";
import { ACTIONS, type Move } from "@/lib/trust/types";
import { describeListCall } from "@/lib/tx/batches";

/**
 * From the member: leaves, or drops their request and invitations. From the holder: declines a
 * request, or removes the member with a refund from earnings. From anyone: closes a lapsed one.
 * It names no limit, as `leave` and `removeMember` do. With a `number` above 0 it is `leave`.
 */
export function disconnect(ref: ConnectionRef): Call {
  const { contracts, accessId, account } = ref;
  if (!isFirst(ref)) return leave(ref);
  const args = [accessId, account] as const;
  const countLateSlots = lateSlotsOf({ contracts, accessId }, [account]);
  return describeCall({
    ...registryOf(contracts),
    functionName: "disconnect",
    args,
    countLateSlots,
  });
}

/**
 * Ends the sender's connection, and reverts if less than `minRefund` comes back: see `quoteLeaving`.
 * The first release's registry takes no such limit.
 */
export function leave(leaving: ConnectionRef & { minRefund?: bigint }): Call {
  const { contracts, accessId, minRefund = 0n } = leaving;
  if (!supports(contracts, "exitLimits") && isFirst(leaving)) return disconnect(leaving);
  return describeCall({
    ...registryOf(contracts),
    functionName: "leaveConnection",
    args: [accessId, connectionIdOf(contracts, leaving), minRefund],
    countLateSlots: lateSlotsOf(leaving, [leaving]),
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
  const write = {
    ...registryOf(contracts),
    spend: { currency, amount: total },
    countLateSlots: lateSlotsOf(request, [connection]),
  };
  const action = [ACTIONS.indexOf(move), amount, payment] as const;
  if (isFirst(connection)) {
    const args = [accessId, connection.account, ...action] as const;
    return takingPermits(contracts, describeCall({ ...write, functionName: "act", args }));
  }
  const args = [accessId, connectionIdOf(contracts, connection), ...action] as const;
  return takingPermits(
    contracts,
    describeCall({ ...write, functionName: "actOnConnection", args }),
  );
}

/** Applies the passing of time to connections. Anyone can. `sendAll` parts a long list. */
export function settleConnections(
  batch: AccessRef & { accounts: readonly ConnectionName[] },
): Call {
  const { contracts, accessId } = batch;
  return describeListCall(batch.accounts, (part) => {
    const write = { ...registryOf(contracts), countLateSlots: lateSlotsOf(batch, part) };
    if (part.every(isFirst)) {
      const accounts = part.map((name) => keyOf(name).account);
      return describeCall({ ...write, functionName: "settle", args: [accessId, accounts] });
    }
    const ids = part.map((name) => connectionIdOf(contracts, name));
    return describeCall({ ...write, functionName: "settleConnections", args: [accessId, ids] });
  });
}

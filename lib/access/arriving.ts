import type { Connection } from "@/lib/access/connection";
import { quoteDeductions } from "@/lib/modules/fees";
import { getEntryTerms } from "@/lib/trust/models";

/**
 * What reaches the holder's earnings if `amount` more is released from a connection, once its
 * deadlines up to `asOf` are applied. The commission and the deductive fees come off first.
 */
export function arrivingOf(connection: Connection, amount: bigint): bigint {
  const released = releasedBy(connection);
  return netOf(connection, released + amount) - netOf(connection, released);
}

/** The same for what those deadlines release themselves, with any cover that they award. */
export function arrivingUnsettled(connection: Connection): bigint {
  const { toHolder = 0n, coverToHolder = 0n } = connection.unsettled ?? {};
  const released = releasedBy(connection);
  return netOf(connection, released) - netOf(connection, released - toHolder) + coverToHolder;
}

/** Fees round on a connection's running total, and a flat one is taken once, so the total matters. */
function releasedBy({ terms, state, feeBase, unsettled }: Connection): bigint {
  if (terms.model === "operator") return BigInt(state.data);
  const { toMember = 0n, toHolder = 0n } = unsettled ?? {};
  const before = feeBase + getEntryTerms(terms).deposit - (state.held + toMember + toHolder);
  return (before > 0n ? before : 0n) + toHolder;
}

function netOf({ terms, fees }: Connection, released: bigint): bigint {
  const commissionBps = terms.model === "operator" ? terms.commissionBps : 0n;
  return quoteDeductions({ fees, currency: terms.currency, released, commissionBps }).toHolder;
}

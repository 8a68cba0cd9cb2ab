import { arrivingOf, arrivingUnsettled } from "@/lib/access/arriving";
import type { Connection } from "@/lib/access/connection";
import { sameAddress } from "@/lib/chain/address";
import { quoteDeductions } from "@/lib/modules/fees";
import { getEntryTerms } from "@/lib/trust/models";

/** A connection's money, in its currency. The holder's parts are after commission and fees. */
export interface Sums {
  /** What time has decided, and a settlement pays. */
  ready: Record<"member" | "holder", bigint>;
  /** What is still held, as it arrives if the connection runs its course. */
  held: Record<"member" | "holder", bigint>;
}

export function sumsOf(connection: Connection): Sums {
  const { terms, state, unsettled, earlier, fees } = connection;
  const { deposit } = getEntryTerms(terms);
  const toMember = deposit < state.held ? deposit : state.held;

  // The fees that earlier terms pinned can't be read, so the newer ones stand in for them.
  const { currency } = terms;
  const leg = sameAddress(earlier?.terms.currency, currency) ? earlier : undefined;
  const flowed = leg ? (unsettled?.earlier.toHolder ?? 0n) : 0n;
  const net = (released: bigint): bigint => quoteDeductions({ fees, currency, released }).toHolder;
  return {
    ready: {
      member: unsettled?.toMember ?? 0n,
      holder: arrivingUnsettled(connection) + net(flowed),
    },
    held: {
      member: toMember,
      holder:
        arrivingOf(connection, state.held - toMember) + net(leg?.state.held ?? 0n) - net(flowed),
    },
  };
}

import type { Address } from "viem";

import type { Connection } from "@/lib/access/connection";
import type { Preview } from "@/lib/access/preview";
import { quoteDeductions } from "@/lib/access/quote";
import type { CurrencyAmount } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";

/** What ending a connection early comes to, in one currency. */
export interface Parting {
  currency: Address;
  /** Back to the member, out of what is held. */
  returned: bigint;
  /** On a removal: what the holder pays the member on top. */
  refund: bigint;
  /** What reaches the holder's earnings in the same transaction, at the least. */
  earned: bigint;
}

/** One entry, or two if time paid for under earlier terms is in another currency. */
export function quoteParting({ terms, earlier, fees }: Connection, preview: Preview): Parting[] {
  const legs = [{ currency: terms.currency, ...preview }];
  if (earlier) legs.push({ ...preview, ...preview.earlier, currency: earlier.terms.currency });

  const totals: Parting[] = [];
  for (const [index, { currency, toMember, toHolder, refund }] of legs.entries()) {
    let total = totals.find((one) => sameAddress(one.currency, currency));
    if (!total) totals.push((total = { currency, returned: 0n, refund: 0n, earned: 0n }));
    total.returned += toMember;
    total.refund += refund;
    // The fees that earlier terms pinned can't be read, so what those earn is not counted on.
    if (index === 0)
      total.earned = quoteDeductions({ fees, currency, released: toHolder }).toHolder;
  }
  return totals;
}

/** What a removal needs from the holder's own pocket, because earnings fall short. */
export function findPocket(
  { currency, refund, earned }: Parting,
  earnings: readonly CurrencyAmount[],
): bigint {
  const available =
    earned + (earnings.find((one) => sameAddress(one.currency, currency))?.amount ?? 0n);
  return refund > available ? refund - available : 0n;
}

// What each fee comes to. This mirrors contracts/access/core/FeeMath.sol.
import { isAddressEqual, type Address } from "viem";

import type { Fee } from "@/lib/modules/types";
import { percentUp } from "@/lib/trust/percent";

export interface Charge {
  fee: Fee;
  amount: bigint;
}

export interface Quote {
  currency: Address;
  /** The price, or what is prepaid. */
  amount: bigint;
  /** A security deposit, which bears no additive fee. */
  deposit: bigint;
  /** The fees on top. */
  added: readonly Charge[];
  /** All that leaves the payer. */
  total: bigint;
}

/** The fees on top of a first payment of `amount`, under any schedule. */
export function quoteAdditions(payment: {
  fees: readonly Fee[];
  currency: Address;
  amount: bigint;
}): Quote {
  const { fees, currency, amount } = payment;
  return quote(fees, currency, { amount, deposit: 0n, before: 0n });
}

/**
 * How `released`, all that reaches the holder from one connection, is divided: an operator's
 * commission first, then the deductive fees in order, each capped at what is left.
 */
export function quoteDeductions(release: {
  fees: readonly Fee[];
  currency: Address;
  released: bigint;
  commissionBps?: bigint;
}): { commission: bigint; deducted: Charge[]; toHolder: bigint } {
  const { fees, currency, released, commissionBps = 0n } = release;
  const commission = percentUp(released, commissionBps);
  let toHolder = released - commission;
  const deducted = applying(fees, currency, false).map((fee) => {
    const asked = fee.percent ? percentUp(released, fee.amount) : fee.amount;
    const amount = asked < toHolder ? asked : toHolder;
    toHolder -= amount;
    return { fee, amount };
  });
  return { commission, deducted, toHolder };
}

export function quote(
  fees: readonly Fee[],
  currency: Address,
  { amount, deposit, before }: Record<"amount" | "deposit" | "before", bigint>,
): Quote {
  const added = applying(amount === 0n ? [] : fees, currency, true).map((fee) => ({
    fee,
    amount: fee.percent
      ? percentUp(before + amount, fee.amount) - percentUp(before, fee.amount)
      : fee.amount,
  }));
  const total = added.reduce((sum, charge) => sum + charge.amount, amount + deposit);
  return { currency, amount, deposit, added, total };
}

function applying(fees: readonly Fee[], currency: Address, additive: boolean): Fee[] {
  return fees.filter(
    (fee) => fee.additive === additive && (fee.percent || isAddressEqual(fee.currency, currency)),
  );
}

import assert from "node:assert/strict";

import { add, max, min, note, percentUp, sum } from "./ledger";

const appliesTo = (fee, { terms }) => fee.percent || fee.currency === terms.currency;

/** Credits the additive fees on a payment, and gives their sum. */
export function addFees(books, leg, amount) {
  const charges = leg.fees.map((fee) => {
    if (!fee.additive || !appliesTo(fee, leg) || amount === 0n) return 0n;
    const charge = fee.percent
      ? percentUp(leg.feeBase + amount, fee.amount) - percentUp(leg.feeBase, fee.amount)
      : fee.amount;
    add(books.credits, fee.recipient, leg.terms.currency, charge);
    note(books, `additive ${fee.percent ? "percentage" : "flat fee"}`);
    return charge;
  });
  leg.feeBase += amount;
  leg.added += sum(charges);
  return sum(charges);
}

/** The additive fees that a removing holder returns along with `unearned`. */
export const feesOn = ({ feeBase, added }, unearned) =>
  unearned >= feeBase ? added : (added * unearned) / feeBase;

/**
 * Each fee's share of all that has reached the holder, and last the holder's. While a stream runs,
 * one unit is kept back for each percentage after the first, since rounding may yet claim it.
 */
function sharesOf(leg, isRunning) {
  const { released, commission } = leg;
  const before = [];
  let left = released - commission;
  const shares = leg.fees.map((fee) => {
    if (fee.additive || !appliesTo(fee, leg)) return 0n;
    const share = min(left, fee.percent ? percentUp(released, fee.amount) : fee.amount);
    before.push(fee);
    const percents = before.filter(({ percent }) => percent).map(({ amount }) => amount);
    const flat = sum(before.map(({ percent, amount }) => (percent ? 0n : amount)));
    const keptBack = max(0n, BigInt(percents.length) - 1n);
    const mayBeClaimed = percentUp(released, sum(percents)) + flat + keptBack;
    left = isRunning ? max(0n, released - mayBeClaimed) : left - share;
    return share;
  });
  return [...shares, left];
}

/** Credits the deductive fees on what has been released so far, and gives the holder's new part. */
export function deductFees(books, leg, isRunning) {
  let unpaid = leg.released - leg.commission - sum(leg.taken);
  const parts = sharesOf(leg, isRunning).map((share, i) => {
    const part = min(unpaid, max(0n, share - (leg.taken[i] ?? 0n)));
    leg.taken[i] = (leg.taken[i] ?? 0n) + part;
    unpaid -= part;
    return part;
  });
  leg.fees.forEach((fee, i) => {
    add(books.credits, fee.recipient, leg.terms.currency, parts[i]);
    if (parts[i] > 0n) note(books, `deductive ${fee.percent ? "percentage" : "flat fee"}`);
  });

  if (!isRunning && leg.payouts++ === 0) {
    assert.deepEqual(leg.taken, sharesOf(leg, false), "promise 8: settling changed the shares");
  }
  return parts.at(-1);
}

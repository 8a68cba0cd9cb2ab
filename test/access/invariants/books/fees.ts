import assert from "node:assert/strict";

import { add, max, min, note, percentUp, sum } from "./ledger";

const appliesTo = (fee, { terms }) => fee.percent || fee.currency === terms.currency;

/** What each fee adds to a payment, after earlier ones of `before`. */
export const addedBy = (leg, amount, before = 0n) =>
  leg.fees.map((fee) => {
    if (!fee.additive || !appliesTo(fee, leg) || amount === 0n) return 0n;
    if (!fee.percent) return fee.amount;
    return percentUp(before + amount, fee.amount) - percentUp(before, fee.amount);
  });

function credit(books, leg, fee, amount) {
  add(books.credits, fee.recipient, leg.terms.currency, amount);
  const kind = `${fee.additive ? "additive" : "deductive"} ${fee.percent ? "percentage" : "flat fee"}`;
  if (amount > 0n) note(books, kind);
}

/** Credits the additive fees on a payment, unless they wait in escrow, and gives their sum. */
export function addFees(books, leg, amount) {
  const charges = addedBy(leg, amount, leg.feeBase);
  if (!leg.isInEscrow) leg.fees.forEach((fee, i) => credit(books, leg, fee, charges[i]));
  leg.feeBase += amount;
  leg.added += sum(charges);
  return sum(charges);
}

/** Shares out the additive fees that an escrow does not return, in proportion and in order. */
export function releaseFees(books, leg, total) {
  const charges = addedBy(leg, leg.feeBase);
  charges.forEach((charge, i) => {
    const part = charge === 0n ? 0n : (total * charge) / sum(charges.slice(i));
    total -= part;
    credit(books, leg, leg.fees[i], part);
  });
  assert.equal(total, 0n, "promise 1: held fees went to nobody");
}

/**
 * Moves a `share` of a leg's running totals to the `part` that is handed on. In escrow, flat fees
 * stay with the sale's first seat.
 */
export function splitFees(leg, part, share) {
  if (leg.isInEscrow && part.sale.firstSeat > leg.sale.firstSeat) {
    part.fees = Object.freeze(leg.fees.map((fee) => (fee.percent ? fee : { ...fee, amount: 0n })));
  }
  const staying = sum(addedBy(leg, leg.feeBase)) - sum(addedBy(part, leg.feeBase));
  for (const total of ["feeBase", "added", "released"]) {
    part[total] = share(leg[total] - (total === "added" ? staying : 0n));
    leg[total] -= part[total];
  }
  for (const one of [leg, part]) one.taken = sharesOf(one, false).slice(0, -1);
}

/** The additive fees that go back along with `unearned`. */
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

/** Promise 8. A stream's shares end up exact. Other payments can each round by a unit. */
function checkShares(leg) {
  const slack = leg.terms.model === "stream" ? 0n : leg.payouts - 1n;
  const exact = sharesOf(leg, false);
  leg.taken.forEach((taken, i) => {
    const gap = max(taken - exact[i], exact[i] - taken);
    assert.ok(gap <= slack * BigInt(i + 1), `promise 8: fee ${i} took ${taken}, not ${exact[i]}`);
  });
}

/** Credits each deductive fee with what its share has grown by, and gives the holder's new part. */
export function deductFees(books, leg, { toHolder, commission }, closes) {
  const isStream = leg.terms.model === "stream";
  const isRunning = isStream && !closes;
  if (toHolder === 0n && (isRunning || leg.keptBack === 0n)) return 0n;

  const had = sharesOf(leg, isStream);
  leg.released += toHolder;
  leg.commission += commission;
  leg.payouts++;
  const growth = sharesOf(leg, isRunning).map((share, i) => max(0n, share - had[i]));

  let unpaid = leg.keptBack + toHolder - commission;
  leg.fees.forEach((fee, i) => {
    const part = min(unpaid, growth[i]);
    unpaid -= part;
    leg.taken[i] += part;
    credit(books, leg, fee, part);
  });
  const earned = isRunning ? growth.at(-1) : unpaid;
  leg.keptBack = unpaid - earned;
  if (!isRunning) checkShares(leg);
  return earned;
}

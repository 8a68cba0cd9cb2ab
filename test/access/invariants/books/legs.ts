import assert from "node:assert/strict";

import { closeEscrow } from "./escrow";
import { deductFees, feesOn } from "./fees";
import { add, need, note, payCaller } from "./ledger";
import { MODELS } from "./models";
import { termsAsSold } from "./sales";

const ALWAYS_ALLOWED = ["settle", "leave", "remove"];
const PAYING = ["join", "topUp", "renew", "fund", "approve"];

const zeros = (names) => Object.fromEntries(names.split(" ").map((name) => [name, 0n]));

export const cancels = (action) => action === "leave" || action === "remove";

export const agentOf = (terms) => terms.operator ?? terms.disputes?.arbiter;

/** A ticket or a stay can always be cancelled, whatever the access's flag. */
export const openLeg = ({ terms, options, fees, isFungible }, sale, start) => ({
  ...{ terms: Object.freeze(termsAsSold(terms, sale)), options, fees, sale, start },
  ...{ isFungible: isFungible || sale.isEscrowed === true, isInEscrow: sale.isEscrowed },
  ...{ ending: "expired", stage: 0, offers: {}, taken: fees.map(() => 0n) },
  ...zeros("end held cover paidIn wasted givenUpUntil"),
  ...zeros("feeBase added released commission keptBack payouts"),
});

/** To a deposit, cancelling a stay is a removal before the start, and a leaving after it. */
function seenByModel(books, leg, action) {
  if (!leg.isInEscrow || !cancels(action)) return action;
  return books.now < leg.start ? "remove" : "leave";
}

function decide(books, leg, action, move) {
  const { model } = leg.terms;
  const { elapse, moves } = MODELS[model];
  const out = zeros(
    "toMember toHolder toAgent commission refund unearned reserve coverToMember coverToHolder",
  );
  if (leg.phase !== "done" && books.now >= leg.deadline) elapse(leg, books.now, out);
  need(moves[action] || ALWAYS_ALLOWED.includes(action), "the model has no such move");
  need(move.paid === 0n || PAYING.includes(action), "the move takes no payment");
  moves[action]?.(leg, { ...move, now: books.now }, out);

  note(books, `${model} ${action}`);
  if (out.note) note(books, `${model} ${out.note}`);
  return out;
}

/** Enters one move on a leg, and books all the money that it moves. */
export function playLeg(books, { access, account, leg, action, paysCaller, ...move }) {
  const paid = (move.paid ?? 0n) - (leg.isInEscrow && action === "join" ? leg.sale.price : 0n);
  const { currency } = leg.terms;
  const agent = agentOf(leg.terms);
  const out = decide(books, leg, seenByModel(books, leg, action), { ...move, paid });
  const closes = cancels(action) || books.now >= leg.end;
  if (closes && leg.isInEscrow) closeEscrow(books, leg, action, out);

  const paidOut = out.toMember + out.toHolder + out.toAgent;
  const claimed = out.coverToMember + out.coverToHolder;
  leg.paidIn += paid;
  leg.held += paid - paidOut;
  leg.cover += out.reserve - claimed;
  assert.ok(leg.held >= 0n && leg.cover >= 0n, "promise 2: more went out than came in");

  const earned = deductFees(books, leg, out, closes);
  const isRefunded = action === "remove" && !leg.sale.isEscrowed;
  const refund = isRefunded ? out.refund + feesOn(leg, out.unearned) : 0n;
  add(books.earnings, access.id, currency, earned + out.coverToHolder - refund);
  add(books.last.refunds, access.id, currency, refund);

  const toMember = out.toMember + out.coverToMember + refund;
  if (paysCaller) books.last.returned += toMember;
  if (paysCaller) payCaller(books, account, currency, toMember);
  else add(books.credits, account, currency, toMember);

  if (!agent) return;
  if (leg.phase === "covered" && leg.cover === 0n) leg.phase = "done";
  const freed = leg.phase === "done" ? leg.cover : 0n;
  leg.cover -= freed;
  add(books.bonds, agent, currency, freed - out.reserve);
  add(books.credits, agent, currency, out.toAgent + out.commission);
}

// The five models. A leg is one payment plan under one set of terms. `elapse` applies the deadlines
// that have passed, and each of `moves` says in `out` who gets what.
import { FOREVER } from "@/lib/trust";

import { divideUp, max, min, need, percentUp } from "./ledger";

const unused = (price, { terms, start, end }, now) =>
  (price * (end - max(start, now))) / terms.duration;

const inPhase = (leg, ...phases) => need(phases.includes(leg.phase), `the phase is ${leg.phase}`);
const by = (isRightParty) => need(isRightParty, "it is another party's move");
const pays = (paid, price) => need(paid === price, "the payment is wrong");

function within(amount, least, most) {
  need(amount >= least && amount <= most, "the amount is out of range");
  return amount;
}

const oneTime = {
  moves: {
    join(leg, { paid }, out) {
      pays(paid, leg.terms.price - (leg.credit ?? 0n));
      out.toHolder = paid;
      leg.end = leg.terms.duration === 0n ? FOREVER : leg.start + leg.terms.duration;
    },
    renew(leg, { paid }, out) {
      pays(paid, leg.terms.price);
      need(leg.end !== FOREVER, "it lasts for ever");
      out.toHolder = paid;
      leg.end += leg.terms.duration;
    },
    remove(leg, { now }, out) {
      const { price } = leg.terms;
      out.refund = out.unearned = leg.end === FOREVER ? price : unused(price, leg, now);
    },
  },
};

const flowedBy = ({ terms, start }, time) => (terms.rate * max(0n, time - start)) / terms.period;

/** What has flowed and is still held. It looks only at totals, never at when anyone settled. */
function flowed(leg, now) {
  const { paidIn, held, wasted, end } = leg;
  if (now >= end) return held;
  return max(0n, flowedBy(leg, now) + wasted - (paidIn - held));
}

const wholeSecondsFor = ({ terms }, amount) => (amount * terms.period) / terms.rate;

/** A payment buys its last second whole, unless it follows on time that was given up. */
function prepay(leg, { paid, now }, minimum) {
  const { rate, period } = leg.terms;
  need(paid >= minimum, "the payment is too small");
  const funded = leg.paidIn + paid - leg.wasted;
  leg.end =
    leg.givenUpUntil > max(now, leg.start)
      ? max(leg.end, leg.start + wholeSecondsFor(leg, funded))
      : leg.start + divideUp(funded * period, rate);
}

/** The member keeps the whole seconds that the balance buys. What is left over buys nothing later. */
function giveUpBalance(leg, now, out) {
  out.toHolder = leg.held;
  if (now >= leg.end) return;
  const bought = leg.start + wholeSecondsFor(leg, leg.paidIn - leg.wasted);
  if (leg.held > 0n) leg.end = max(bought, max(now, leg.givenUpUntil));
  leg.givenUpUntil = leg.end;
  leg.wasted = leg.paidIn - flowedBy(leg, leg.end);
}

function stopStream(leg, { now }, out) {
  out.toHolder = flowed(leg, now);
  out.toMember = out.unearned = leg.held - out.toHolder;
}

const stream = {
  moves: {
    join: (leg, move) => prepay(leg, move, leg.terms.minimum),
    topUp: (leg, move) => prepay(leg, move, 1n),
    renew: (leg, move) => prepay(leg, move, 1n),
    settle: (leg, { now }, out) => (out.toHolder = flowed(leg, now)),
    leave: stopStream,
    remove: stopStream,
    giveUp(leg, { now, isMember, isHolder }, out) {
      by(isMember || isHolder);
      if (isMember) giveUpBalance(leg, now, out);
      else out.toMember = flowed(leg, now);
    },
  },
};

function split(leg, now, out, toMember) {
  out.toMember = toMember;
  out.toHolder = leg.held - toMember - out.toAgent;
  Object.assign(leg, { phase: "done", end: min(leg.end, now) });
  if (leg.terms.model === "stages") leg.ending = "resolved";
}

function fallBack(leg, now, out) {
  out.note = "fallback";
  split(leg, now, out, (leg.held * leg.terms.disputes.fallbackToMemberBps) / 10_000n);
}

const disputeMoves = {
  offer(leg, { amount, isMember, isHolder }) {
    by(isMember || isHolder);
    inPhase(leg, "disputed");
    leg.offers[isMember ? "member" : "holder"] = within(amount, 0n, leg.held);
  },
  accept(leg, { now, amount, isMember, isHolder }, out) {
    by(isMember || isHolder);
    inPhase(leg, "disputed");
    need(leg.offers[isMember ? "holder" : "member"] === amount, "nobody offered that");
    split(leg, now, out, amount);
  },
  rule(leg, { now, amount, isAgent }, out) {
    by(isAgent);
    inPhase(leg, "disputed");
    out.toAgent = percentUp(leg.held, leg.terms.disputes.arbiterFeeBps);
    split(leg, now, out, within(amount, 0n, leg.held - out.toAgent));
  },
};

function wait(leg, phase, from, window) {
  leg.phase = phase;
  leg.end = leg.deadline = max(from, leg.start) + window;
}

const isLastStage = (leg) => leg.stage === leg.terms.stages.length - 1;

function fundStage(leg, { now, paid }) {
  const { amount, deliveryWindow } = leg.terms.stages[leg.stage];
  pays(paid, amount);
  wait(leg, "funded", now, deliveryWindow);
}

function fundNextStage(leg, move) {
  by(move.isMember);
  inPhase(leg, "unfunded");
  need(move.isOpen, "the connection has ended");
  fundStage(leg, move);
}

function releaseStage(leg, time, out) {
  out.toHolder = leg.held;
  if (isLastStage(leg)) {
    return Object.assign(leg, { phase: "done", ending: "completed", end: min(leg.end, time) });
  }
  leg.stage++;
  wait(leg, "unfunded", time, leg.terms.fundingWindow);
}

function refundStage(leg, time, out) {
  out.toMember = out.unearned = leg.held;
  Object.assign(leg, { phase: "done", ending: "refunded", end: min(leg.end, time) });
}

const stages = {
  elapse(leg, now, out) {
    out.note = `${leg.phase} ran out`;
    if (leg.phase === "disputed") return fallBack(leg, now, out);
    if (leg.phase === "funded") return refundStage(leg, leg.deadline, out);
    if (leg.phase === "delivered") releaseStage(leg, leg.deadline, out);
    if (leg.phase !== "unfunded" || now < leg.deadline) return;
    out.note = "unfunded ran out";
    leg.phase = "done";
  },
  moves: {
    ...disputeMoves,
    join: fundStage,
    fund: fundNextStage,
    deliver(leg, { now, isHolder }) {
      by(isHolder);
      inPhase(leg, "funded");
      wait(leg, "delivered", now, leg.terms.disputes.reviewWindow);
      if (!isLastStage(leg)) leg.end += leg.terms.fundingWindow;
    },
    approve(leg, move, out) {
      if (leg.phase !== "delivered") return fundNextStage(leg, move);
      by(move.isMember);
      releaseStage(leg, move.now, out);
      if (move.paid > 0n) fundNextStage(leg, move);
    },
    dispute(leg, { now, isMember }) {
      by(isMember);
      inPhase(leg, "delivered");
      wait(leg, "disputed", now, leg.terms.disputes.disputeWindow);
    },
    giveUp(leg, { now, isMember, isHolder }, out) {
      by(isMember || isHolder);
      inPhase(leg, "funded", "delivered", "disputed");
      if (leg.phase === "disputed") split(leg, now, out, isMember ? 0n : leg.held);
      else (isMember ? releaseStage : refundStage)(leg, now, out);
    },
    remove: (leg, { now }, out) => leg.phase === "funded" && refundStage(leg, now, out),
  },
};

function payDeposit(leg, side, out) {
  out[side === "member" ? "toMember" : "toHolder"] = leg.held;
  Object.assign(leg, { phase: "done", paidTo: side });
}

function review(leg, { now, isMember, isHolder }) {
  by(leg.terms.dueTo === "member" ? isHolder : isMember);
  inPhase(leg, "held");
  need(now >= leg.start + leg.terms.duration, "the review has not begun");
}

const deposit = {
  elapse(leg, now, out) {
    if (leg.phase === "disputed") return fallBack(leg, now, out);
    out.note = "review ran out";
    payDeposit(leg, leg.terms.dueTo, out);
  },
  moves: {
    ...disputeMoves,
    join(leg, { paid }, out) {
      const { startAmount, deposit, duration, disputes } = leg.terms;
      pays(paid, startAmount + deposit);
      out.toHolder = startAmount;
      leg.end = leg.start + duration;
      Object.assign(leg, { phase: "held", deadline: leg.end + disputes.reviewWindow });
    },
    approve(leg, move, out) {
      review(leg, move);
      pays(move.paid, 0n);
      payDeposit(leg, leg.terms.dueTo, out);
    },
    dispute(leg, move) {
      review(leg, move);
      leg.phase = "disputed";
      leg.deadline = move.now + leg.terms.disputes.disputeWindow;
    },
    giveUp(leg, { now, isMember, isHolder }, out) {
      by(isMember || isHolder);
      inPhase(leg, "held", "disputed");
      if (leg.phase === "disputed") split(leg, now, out, isMember ? 0n : leg.held);
      else payDeposit(leg, isMember ? "holder" : "member", out);
    },
    remove(leg, { now }, out) {
      const { startAmount, deposit, dueTo } = leg.terms;
      const rest = dueTo === "holder" ? deposit : 0n;
      out.refund = unused(startAmount + (leg.paidTo === "holder" ? rest : 0n), leg, now);
      out.unearned = out.refund + (leg.phase === "held" ? rest : 0n);
      if (leg.phase === "held") payDeposit(leg, "member", out);
    },
  },
};

function payOut(leg, now, out, { toMember = 0n, toHolder = 0n }) {
  inPhase(leg, "held");
  const released = leg.released + toHolder;
  const commission = percentUp(released, leg.terms.commissionBps) - leg.commission;
  Object.assign(out, { toMember, toHolder, commission });
  if (toMember + toHolder < leg.held) return;
  leg.phase = "done";
  if (released === 0n && now < leg.end) Object.assign(leg, { end: now, ending: "refunded" });
}

const payingOut = (side) => (leg, move, out) => {
  by(move.isAgent);
  payOut(leg, move.now, out, { [side]: within(move.amount, 1n, leg.held) });
};

const claiming = (side) => (leg, move, out) => {
  by(move.isAgent);
  inPhase(leg, "held", "covered");
  out[side] = within(move.amount, 1n, leg.cover);
};

const operator = {
  elapse(leg, _now, out) {
    out.note = leg.phase === "covered" ? "cover ran out" : "deadline missed";
    Object.assign(out, { toMember: leg.held, coverToHolder: min(leg.cover, leg.held) });
    leg.phase = "done";
  },
  moves: {
    join(leg, { paid }, out) {
      const { price, duration, coverBps, decisionWindow } = leg.terms;
      pays(paid, price);
      out.reserve = percentUp(price, coverBps);
      leg.end = leg.start + duration;
      Object.assign(leg, { phase: "held", deadline: leg.end + decisionWindow });
    },
    release(leg, move, out) {
      if (leg.phase !== "covered") return payingOut("toHolder")(leg, move, out);
      by(move.isAgent);
      within(move.amount, 0n, 0n);
      leg.phase = "done";
    },
    refund: payingOut("toMember"),
    claimForMember: claiming("coverToMember"),
    claimForHolder: claiming("coverToHolder"),
    giveUp(leg, { now, isMember, isHolder }, out) {
      by(isMember || isHolder);
      payOut(leg, now, out, { [isMember ? "toHolder" : "toMember"]: leg.held });
      // The cover is the holder's too, so the member can't free it.
      if (isMember && leg.cover > 0n) leg.phase = "covered";
    },
    remove(leg, { now }, out) {
      const { price } = leg.terms;
      out.toMember = leg.held;
      out.refund = max(0n, unused(price, leg, now) - (price - leg.released));
      out.unearned = out.toMember + out.refund;
      leg.phase = "done";
    },
  },
};

export const MODELS = { oneTime, stream, stages, deposit, operator };

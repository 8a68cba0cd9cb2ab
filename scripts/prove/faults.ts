// One fault for each property. A property that holds with its fault in the code proves nothing.

export interface Fault {
  file: string;
  text: string;
  becomes: string;
}

const fault = (file: string, text: string, becomes: string): Fault => ({
  file: `contracts/${file}.sol`,
  text,
  becomes,
});

export const FAULTS: Record<string, Fault> = {
  NoOverpayment: fault("access/core/Payouts", "out.toHolder + out.toAgent;", "out.toHolder;"),
  BooksSum: fault("access/core/Payouts", "out.toHolder - out.commission", "out.toHolder"),
  RefundFromEarnings: fault("access/core/Payouts", "Ledger.spend(", "Ledger.earn("),
  FeesBack: fault("access/core/Fees", "unearned >= tally.paid ?", "tally.paid == 0 ?"),
  PercentUp: fault("trust/Rules", "Math.ceilDiv(amount * bps, BPS)", "(amount * bps) / BPS + 1"),
  PayingInParts: fault(
    "access/core/FeeMath",
    "Rules.percentUp(before + amount, fee.amount) - Rules.percentUp(before, fee.amount)",
    "Rules.percentUp(amount, fee.amount)",
  ),
  FinalShares: fault("access/core/FeeMath", "left = released - commission", "left = released"),
  UnusedTime: fault("trust/Rules", "Math.max(start, time)", "time"),
  PercentDown: fault("trust/Rules", "(amount * bps) / BPS", "percentUp(amount, bps)"),
  UnusedNights: fault("access/core/Escrow", "Math.ceilDiv(left, unit)", "(left / unit + 1)"),
  HandingOn: fault(
    "access/core/HandOvers",
    "uint128((amount * quantity) / all);\n        kept = amount - given",
    "amount;\n        kept = amount",
  ),
  FundsCover: fault("staking/RewardMath", "balance / rate,", "Math.ceilDiv(balance, rate),"),
  RewardsAreFunded: fault("staking/RewardMath", "(pool.funded - pool.owed)", "pool.funded"),
  FlowGrows: fault("trust/StreamRules", "(terms.rate * elapsed) /", "(terms.rate * elapsed) %"),
  OftenOrOnce: fault(
    "trust/StreamRules",
    "time - state.start) - _flowedDown(terms, clock - state.start)",
    "time - clock)",
  ),
  FlowIsFunded: fault("trust/StreamRules", "up ? rate - 1 : 0", "up ? 2 * rate : 0"),
  FlowLasts: fault("trust/StreamRules", "up ? rate - 1 : 0", "0"),
};

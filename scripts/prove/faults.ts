// The ways to pay wrongly that each property must catch. One that holds with them proves nothing.

export interface Fault {
  file: string;
  text: string;
  becomes: string;
}

/** A property that says nothing of who gets a sum has no fault of the last kind. */
export interface Faults {
  "paying 0": Fault;
  "paying more": Fault;
  "paying another party"?: Fault;
}

const inFile =
  (file: string) =>
  (text: string, becomes: string): Fault => ({ file: `contracts/${file}.sol`, text, becomes });

const escrow = inFile("access/core/Escrow");
const fees = inFile("access/core/Fees");
const handOvers = inFile("access/core/HandOvers");
const oneTime = inFile("trust/OneTimeRules");
const payouts = inFile("access/core/Payouts");
const rewards = inFile("staking/RewardMath");
const stream = inFile("trust/StreamRules");

/** The two faults in a sum, which `context` marks with « and ». */
function wrongSums(file: ReturnType<typeof inFile>, context: string): Faults {
  const [before, sum, after] = context.split(/«|»/);
  const text = `${before}${sum}${after}`;
  return {
    "paying 0": file(text, `${before}0${after}`),
    "paying more": file(text, `${before}(${sum}) + 1${after}`),
  };
}

const FEE_TO_MEMBER = fees("Ledger.credit(fee.recipient,", "Ledger.credit(link.account,");
const FEE_SUMS = wrongSums(fees, "fee.recipient, currency, «amount»);");
const MEMBERS_TO_HOLDER = payouts(
  "Ledger.oweMember(link, out.toMember)",
  "Ledger.earn(link.slot, currency, out.toMember)",
);
const REFUND_TO_HOLDER = escrow("out.toMember += back", "out.toHolder += back");

export const FAULTS: Record<string, Faults> = {
  HeldAfter: wrongSums(payouts, "return «held - paidOut»;"),
  BooksWithoutFees: {
    ...wrongSums(payouts, "Ledger.credit(agent, currency, «pay»)"),
    "paying another party": MEMBERS_TO_HOLDER,
  },
  BooksWithFees: { ...FEE_SUMS, "paying another party": FEE_TO_MEMBER },
  FeeOutOfPayout: {
    "paying 0": fees("Math.min(Math.saturatingSub(has, had), left)", "0"),
    "paying more": fees("Math.min(Math.saturatingSub(has, had), left)", "left"),
    "paying another party": FEE_TO_MEMBER,
  },
  FeeOutOfStream: { ...FEE_SUMS, "paying another party": FEE_TO_MEMBER },
  FeeOnTop: { ...FEE_SUMS, "paying another party": FEE_TO_MEMBER },
  RefundFromEarnings: {
    ...wrongSums(payouts, "Ledger.oweMember(link, «amount»)"),
    "paying another party": payouts(
      "Ledger.oweMember(link, amount)",
      "Ledger.credit(address(0), currency, amount)",
    ),
  },

  AllBack: {
    ...wrongSums(escrow, "out.toMember += «back + Fees.addedOnDown(link, back)»;"),
    "paying another party": REFUND_TO_HOLDER,
  },
  NothingBack: {
    ...wrongSums(escrow, "out.toHolder += «link.sale.price - back»;"),
    "paying another party": escrow("out.toHolder += link", "out.toMember += link"),
  },
  ByPolicy: {
    ...wrongSums(escrow, "return «Rules.percentDown(price, options.refunds[i].share)»;"),
    "paying another party": REFUND_TO_HOLDER,
  },
  UnusedNights: {
    ...wrongSums(
      escrow,
      "return «_unusedUnitsDown(price, options.stay.unit, end - start, end - move.time)»;",
    ),
    "paying another party": REFUND_TO_HOLDER,
  },

  PayingInParts: wrongSums(
    inFile("access/core/FeeMath"),
    "return «Rules.percentUp(before + amount, fee.amount) - Rules.percentUp(before, fee.amount)»;",
  ),
  FeesBack: wrongSums(fees, ": «(tally.added * unearned) / tally.paid»;"),

  PaidOnce: {
    ...wrongSums(oneTime, "out.toHolder = «move.paid»;"),
    "paying another party": oneTime("out.toHolder = move.paid", "out.toAgent = move.paid"),
  },
  UnusedTime: {
    ...wrongSums(
      inFile("trust/Rules"),
      "return «(price * (end - Math.max(start, time))) / duration»;",
    ),
    "paying another party": oneTime("out.refund =\n", "out.toHolder =\n"),
  },
  HandingOn: {
    ...wrongSums(handOvers, "given = «uint128((amount * quantity) / all)»;"),
    "paying another party": handOvers(
      "(uint128 kept, uint128 given)",
      "(uint128 given, uint128 kept)",
    ),
  },

  FundsCover: wrongSums(rewards, "Math.min(«balance / rate»,"),
  RewardsAreFunded: wrongSums(rewards, "? «(pool.funded - pool.owed) / pool.staked» :"),

  Flow: wrongSums(stream, "return «(terms.rate * elapsed) / terms.duration»;"),
  Settling: {
    ...wrongSums(stream, "Settle) {\n            out.toHolder = «flowed»;"),
    "paying another party": stream(
      "out.toHolder = flowed;\n        } else if",
      "out.toMember = flowed;\n        } else if",
    ),
  },
  Stopping: {
    ...wrongSums(stream, "out.toMember = «held - flowed»;"),
    "paying another party": stream("out.toMember = held - flowed", "out.toHolder += held - flowed"),
  },
  FlowLasts: wrongSums(stream, "return «(funded * terms.duration + (up ? rate - 1 : 0)) / rate»;"),
};

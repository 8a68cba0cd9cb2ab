// Terms for each model, in the library's form. Amounts are base units, so sums are easy to follow.
import { zeroAddress } from "viem";

import { DAY } from "../support/chain";

export const ETH = zeroAddress;

const common = { currency: ETH, maxAdvance: 0n };

export const oneTime = (changes = {}) => ({
  ...common,
  model: "oneTime",
  price: 3_000n,
  duration: 30n * DAY,
  ...changes,
});

export const stream = (changes = {}) => ({
  model: "stream",
  currency: ETH,
  rate: 1_000n,
  period: DAY,
  minimum: 7_000n,
  ...changes,
});

export const disputes = (changes = {}) => ({
  reviewWindow: 3n * DAY,
  disputeWindow: 14n * DAY,
  arbiterFeeBps: 0n,
  fallbackToMemberBps: 2_500n,
  ...changes,
});

export const stages = ({ amounts = [2_000n, 6_000n, 4_000n], ...changes } = {}) => ({
  ...common,
  model: "stages",
  stages: amounts.map((amount, i) => ({
    name: `Stage ${i + 1}`,
    amount,
    deliveryWindow: 10n * DAY,
  })),
  fundingWindow: 5n * DAY,
  disputes: disputes(),
  ...changes,
});

export const deposit = (changes = {}) => ({
  ...common,
  model: "deposit",
  startAmount: 5_000n,
  deposit: 2_000n,
  dueTo: "member",
  duration: 10n * DAY,
  disputes: disputes(),
  ...changes,
});

export const operated = (operator, changes = {}) => ({
  ...common,
  model: "operator",
  operator,
  price: 4_000n,
  duration: 10n * DAY,
  commissionBps: 500n,
  coverBps: 2_000n,
  decisionWindow: 7n * DAY,
  ...changes,
});

export const percentFee = (recipient, bps, kind) => ({
  recipient,
  additive: kind === "additive",
  percent: true,
  currency: ETH,
  amount: bps,
});

export const flatFee = (recipient, amount, kind, currency = ETH) => ({
  ...percentFee(recipient, amount, kind),
  percent: false,
  currency,
});

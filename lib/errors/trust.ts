import { defineErrors } from "@/lib/errors/catalogue";
import { stagesModelAbi } from "@/lib/generated/stagesModel";

const WINDOW = "must be from 1 hour to 4 years";

/** What is wrong, by the name that a model gives the field. */
const FIELDS: Partial<Record<string, string>> = {
  price: "The price must be above 0",
  rate: "A stream needs a rate above 0, and no other model takes one",
  deposit: "Only the deposit model takes a deposit, and it must be above 0",
  duration: "The duration must be above 0",
  maxAdvance: "A stream can't be booked ahead",
  agent: "The operator model needs an operator, and one-time and stream terms take none",
  stages: "There must be 1 to 32 stages",
  stageName: "Each stage needs a name of at most 64 bytes",
  stageAmount: "Each stage needs an amount above 0",
  deliveryWindow: `The time to deliver ${WINDOW}`,
  fundingWindow: `The time to fund a stage ${WINDOW}`,
  reviewWindow: `The time to review ${WINDOW}`,
  disputeWindow: `The time to settle a dispute ${WINDOW}`,
  decisionWindow: `The operator's time to decide ${WINDOW}`,
  arbiterFee: "The arbiter's fee must be below 100%, and 0 if there is no arbiter",
  fallbackToMember: "The member's fallback share can be at most 100%",
  commission: "The commission must be below 100%",
  cover: "The cover can be at most 100% of the price",
};

/** Every model has the errors of `ITrustModel`, and the registry passes them on. */
export const trustErrors = defineErrors(stagesModelAbi, {
  InvalidTerms: ([field]) =>
    `${(Object.hasOwn(FIELDS, field) && FIELDS[field]) || "The trust model refuses one of these terms"}. Change the terms and try again.`,
  ActionNotSupported: "This way of paying has no such action. Choose one that the page offers.",
  NotYourMove: "That move belongs to another party. Check which account is connected.",
  WrongPhase:
    "The connection has moved on, or a deadline has passed. Reload to see whose move it is.",
  TooEarly: ([, opensAt], f) => `That opens on ${f.time(opensAt)}. Try again then.`,
  WrongPayment: ([paid, expected], f) =>
    `This takes ${f.amount(expected)}, not ${f.amount(paid)}. Check the amount and try again.`,
  BelowMinimum: ([, minimum], f) => `Prepay at least ${f.amount(minimum)}.`,
  AmountOutOfRange: ([, least, most], f) =>
    `Enter an amount from ${f.amount(least)} to ${f.amount(most)}.`,
  NoSuchOffer: "The other side has changed its offer. Check the latest one before you accept.",
  NothingHeld: "This connection holds no money now. Reload to see how it stands.",
});

// A fee as it is typed into a form. The SDK leaves this out.
import { zeroAddress, type Address } from "viem";

import type { Recipient } from "@/lib/addresses/recipient";
import {
  MAX_FEE_BASIS_POINTS,
  MAX_FEE_LABEL_BYTES,
  MAX_FLAT_FEE,
  type LabelledFee,
} from "@/lib/modules/types";
import { readAmount, toAmountText } from "@/lib/money/amount";
import { checkByteLength } from "@/lib/text/userText";

export interface FeeDraft {
  /** Tells it from its neighbours while they are reordered. */
  key: number;
  label: string;
  recipient: string;
  additive: boolean;
  percent: boolean;
  /** Undefined while a token's address is being typed. */
  currency?: Address;
  amount: string;
}

/** Decimals by currency. One that is loading, or is no token, is missing. */
export type Decimals = Readonly<Record<Address, number | undefined>>;

export const PERCENT = { symbol: "%", decimals: 2 };

export function newFeeDraft(others: readonly FeeDraft[]): FeeDraft {
  const key = Math.max(0, ...others.map((other) => other.key)) + 1;
  return {
    key,
    label: "",
    recipient: "",
    additive: true,
    percent: true,
    currency: zeroAddress,
    amount: "",
  };
}

export function toFeeDrafts(fees: readonly LabelledFee[], decimals: Decimals): FeeDraft[] {
  return fees.map(({ label, fee }, key) => {
    const places = fee.percent ? PERCENT.decimals : decimals[fee.currency];
    return {
      ...fee,
      key,
      label,
      amount: places === undefined ? "" : toAmountText(fee.amount, places),
    };
  });
}

/** The fees that the drafts stand for, or the first thing to put right. `recipients` has one for each. */
export function readFeeDrafts(
  drafts: readonly FeeDraft[],
  context: { decimals: Decimals; recipients: readonly Recipient[] },
): { fees?: LabelledFee[]; problem?: string } {
  const fees: LabelledFee[] = [];
  for (const [index, draft] of drafts.entries()) {
    const read = readFeeDraft(draft, context.decimals, context.recipients[index] ?? {});
    if (typeof read === "string") return { problem: `Fee ${index + 1}: ${read}` };
    fees.push(read);
  }
  return { fees };
}

function readFeeDraft(
  draft: FeeDraft,
  decimals: Decimals,
  { address: recipient, problem = "" }: Recipient,
): LabelledFee | string {
  const { additive, percent } = draft;
  const label = draft.label.trim();
  if (label === "") return "say what it is for.";
  if (checkByteLength(label, MAX_FEE_LABEL_BYTES)) return "shorten the label.";

  const currency = percent ? zeroAddress : draft.currency;
  const places = percent ? PERCENT.decimals : currency && decimals[currency];
  if (!currency || places === undefined) return "choose a currency.";
  const amount = readAmount(draft.amount, places);
  if (!amount) return "enter an amount above zero.";
  if (percent && amount > MAX_FEE_BASIS_POINTS) return "it can be 100% at most.";
  if (amount > MAX_FLAT_FEE) return "that amount is too large.";

  if (!draft.recipient.trim()) return "enter the address that receives it.";
  if (!recipient) return problem.charAt(0).toLowerCase() + problem.slice(1);
  return { label, fee: { recipient, additive, percent, currency, amount } };
}

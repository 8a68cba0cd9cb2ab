import { maxUint128 } from "viem";

import {
  BLANK_DISPUTES,
  readBooking,
  readDisputes,
  readTerm,
  toBookingDraft,
  toDisputesDraft,
  type BookingDraft,
  type DisputesDraft,
} from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { DAY } from "@/lib/text/format";
import type { DepositTerms } from "@/lib/trust/deposit";

export interface DepositDraft extends BookingDraft {
  startAmount: string;
  deposit: string;
  dueTo: DepositTerms["dueTo"];
  duration: bigint | undefined;
  disputes: DisputesDraft;
}

export const depositForm: ModelForm<DepositTerms, DepositDraft> = {
  label: MODEL_LABELS.deposit,
  hint: "Part is yours at once, and part is held.",
  template: {
    title: "Rental",
    description: "A price, and a deposit that is held until the end.",
    roleName: "Guest",
    fields: { canBook: true },
  },
  blank: {
    startAmount: "",
    deposit: "",
    dueTo: "member",
    duration: 7n * DAY,
    disputes: BLANK_DISPUTES,
    ...toBookingDraft(0n),
  },

  toDraft: ({ startAmount, deposit, dueTo, duration, disputes, maxAdvance }, decimals) => ({
    startAmount: toAmountText(startAmount, decimals),
    deposit: toAmountText(deposit, decimals),
    dueTo,
    duration,
    disputes: toDisputesDraft(disputes),
    ...toBookingDraft(maxAdvance),
  }),

  read(draft, reader, context) {
    const { currency, decimals } = context;
    const startAmount = reader.money("startAmount", draft.startAmount, {
      missing: "Enter an amount, or 0.",
      decimals,
      canBeZero: true,
    });
    // The rest of a price is stored in one number with the start amount.
    const max = draft.dueTo === "holder" ? maxUint128 - startAmount : maxUint128;
    const missing = "Enter the amount to hold.";
    return {
      model: "deposit",
      currency,
      startAmount,
      deposit: reader.money("deposit", draft.deposit, { missing, decimals, max }),
      dueTo: draft.dueTo,
      duration: readTerm(reader, draft.duration, context),
      disputes: readDisputes(reader, draft.disputes, { ...context, dueTo: draft.dueTo }),
      maxAdvance: readBooking(reader, draft),
    };
  },
};

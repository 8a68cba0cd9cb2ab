import {
  NFT_TRAP,
  readBooking,
  readTerm,
  toBookingDraft,
  type BookingDraft,
} from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { DAY } from "@/lib/text/format";
import type { OneTimeTerms } from "@/lib/trust/oneTime";

export interface OneTimeDraft extends BookingDraft {
  price: string;
  isForever: boolean;
  duration: bigint | undefined;
}

const USUAL_DURATION = 30n * DAY;

export const oneTimeForm: ModelForm<OneTimeTerms, OneTimeDraft> = {
  label: MODEL_LABELS.oneTime,
  hint: "The price is yours at once.",
  template: {
    title: "Pass",
    description: "One payment, for a set time or for ever.",
    roleName: "Pass",
    fields: { duration: DAY, canBook: true },
  },
  blank: { price: "", isForever: false, duration: USUAL_DURATION, ...toBookingDraft(0n) },

  toDraft: ({ price, duration, maxAdvance }, decimals) => ({
    price: toAmountText(price, decimals),
    isForever: duration === 0n,
    duration: duration || USUAL_DURATION,
    ...toBookingDraft(maxAdvance),
  }),

  read(draft, reader, context) {
    const { currency, decimals, locksNft } = context;
    const missing = "Enter a price, or 0 if it is free.";
    const price = reader.money("price", draft.price, { missing, decimals, canBeZero: true });
    if (draft.isForever && locksNft) reader.report("duration", NFT_TRAP);
    const duration = draft.isForever ? 0n : readTerm(reader, draft.duration, context);
    return { model: "oneTime", currency, price, duration, maxAdvance: readBooking(reader, draft) };
  },
};

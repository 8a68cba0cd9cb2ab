import {
  readAgent,
  readBooking,
  readTerm,
  toBookingDraft,
  toPercentText,
  type BookingDraft,
} from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { DAY } from "@/lib/text/format";
import type { OperatorTerms } from "@/lib/trust/operator";

export interface OperatorDraft extends BookingDraft {
  price: string;
  duration: bigint | undefined;
  operator: string;
  commission: string;
  cover: string;
  decisionWindow: bigint | undefined;
}

export const operatorForm: ModelForm<OperatorTerms, OperatorDraft> = {
  label: MODEL_LABELS.operator,
  hint: "A third party pays you, or refunds the member.",
  template: {
    title: "Managed booking",
    description: "A third party holds the payment, and insures it.",
    roleName: "Traveller",
    fields: { canBook: true },
  },
  blank: {
    price: "",
    duration: 7n * DAY,
    operator: "",
    commission: "5",
    cover: "20",
    decisionWindow: 7n * DAY,
    ...toBookingDraft(0n),
  },

  toDraft: (terms, decimals) => ({
    price: toAmountText(terms.price, decimals),
    duration: terms.duration,
    operator: terms.operator,
    commission: toPercentText(terms.commissionBps),
    cover: toPercentText(terms.coverBps),
    decisionWindow: terms.decisionWindow,
    ...toBookingDraft(terms.maxAdvance),
  }),

  read: (draft, reader, context) => ({
    model: "operator",
    currency: context.currency,
    price: reader.money("price", draft.price, {
      missing: "Enter a price.",
      decimals: context.decimals,
    }),
    duration: readTerm(reader, draft.duration, context),
    operator: readAgent(reader, "operator", draft.operator, context),
    commissionBps: reader.percent("commission", draft.commission, { isFee: true }),
    coverBps: reader.percent("cover", draft.cover, { isFee: false }),
    decisionWindow: reader.window("decisionWindow", draft.decisionWindow),
    maxAdvance: readBooking(reader, draft),
  }),
};

import { MAX_WRAPPED_HOLD, NFT_TRAP } from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { DAY } from "@/lib/text/format";
import type { OneTimeTerms } from "@/lib/trust/oneTime";

export interface PlanDraft {
  price: string;
  period: bigint | undefined;
}

/** A cheaper plan is booked to start when the paid time of another ends. */
export const BOOKED_AHEAD = 3n * 365n * DAY;

export const planForm: ModelForm<OneTimeTerms, PlanDraft> = {
  label: "By subscription",
  hint: "Each period's price is yours at once.",
  template: {
    title: "Subscription",
    description: "Renews by itself, with trials, codes and several plans.",
    roleName: "Subscriber",
  },
  another: (first) => ({ ...first, price: "" }),
  blank: { price: "", period: 30n * DAY },
  toDraft: ({ price, duration }, decimals) => ({
    price: toAmountText(price, decimals),
    period: duration,
  }),
  read(draft, reader, context) {
    const { currency, decimals, locksNft } = context;
    const price = reader.money("price", draft.price, {
      missing: "Enter a price.",
      decimals,
      canBeZero: true,
    });
    const duration = reader.duration("period", draft.period);
    if (locksNft && duration > MAX_WRAPPED_HOLD) reader.report("period", NFT_TRAP);
    return { model: "oneTime", currency, price, duration, maxAdvance: BOOKED_AHEAD };
  },
};

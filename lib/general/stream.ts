import { MAX_WRAPPED_HOLD, NFT_TRAP } from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { DAY } from "@/lib/text/format";
import { getStreamTime, type StreamTerms } from "@/lib/trust/stream";

export interface StreamDraft {
  rate: string;
  period: bigint | undefined;
  /** Empty for the price of one period. */
  minimum: string;
}

export const streamForm: ModelForm<StreamTerms, StreamDraft> = {
  label: MODEL_LABELS.stream,
  hint: "Members prepay, and are in until that runs out.",
  template: {
    title: "Pay as you go",
    description: "Paid by the second, from a prepaid balance.",
    roleName: "Subscriber",
  },
  blank: { rate: "", period: 30n * DAY, minimum: "" },

  toDraft: ({ rate, period, minimum }, decimals) => ({
    rate: toAmountText(rate, decimals),
    period,
    minimum: toAmountText(minimum, decimals),
  }),

  read(draft, reader, { currency, decimals, locksNft }) {
    const rules = { missing: "Enter a price.", decimals };
    const rate = reader.money("rate", draft.rate, rules);
    const period = reader.duration("period", draft.period);
    const minimum = draft.minimum.trim() ? reader.money("minimum", draft.minimum, rules) : rate;
    const terms = { model: "stream", currency, rate, period, minimum } as const;
    if (locksNft && rate > 0n && getStreamTime(terms, minimum) > MAX_WRAPPED_HOLD)
      reader.report("minimum", NFT_TRAP);
    return terms;
  },
};

import {
  BLANK_DISPUTES,
  readBooking,
  readDisputes,
  toBookingDraft,
  toDisputesDraft,
  type BookingDraft,
  type DisputesDraft,
} from "@/lib/forms/terms";
import type { ModelForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { DAY } from "@/lib/text/format";
import { MAX_STAGES, type StagesTerms } from "@/lib/trust/stages";

export interface StageDraft {
  name: string;
  amount: string;
  deliveryWindow: bigint | undefined;
}

export interface StagesDraft extends BookingDraft {
  stages: readonly StageDraft[];
  fundingWindow: bigint | undefined;
  disputes: DisputesDraft;
}

export const BLANK_STAGE: StageDraft = { name: "", amount: "", deliveryWindow: 14n * DAY };

export const stagesForm: ModelForm<StagesTerms, StagesDraft> = {
  label: MODEL_LABELS.stages,
  hint: "Each stage's money is held until it is approved.",
  template: {
    title: "Project",
    description: "Paid in stages, each held until it is approved.",
    roleName: "Standard",
    // A quote is for one client.
    isUnlisted: true,
  },
  another: (first) => ({
    ...first,
    stages: first.stages.map((stage) => ({ ...stage, amount: "" })),
  }),
  blank: {
    stages: [
      { ...BLANK_STAGE, name: "First draft" },
      { ...BLANK_STAGE, name: "Final version" },
    ],
    fundingWindow: 7n * DAY,
    disputes: BLANK_DISPUTES,
    ...toBookingDraft(0n),
  },

  toDraft: ({ stages, fundingWindow, disputes, maxAdvance }, decimals) => ({
    stages: stages.map((stage) => ({ ...stage, amount: toAmountText(stage.amount, decimals) })),
    fundingWindow,
    disputes: toDisputesDraft(disputes),
    ...toBookingDraft(maxAdvance),
  }),

  read(draft, reader, context) {
    const { currency, decimals } = context;
    if (draft.stages.length === 0 || draft.stages.length > MAX_STAGES)
      reader.report("stages", `Use 1 to ${MAX_STAGES} stages.`);
    const stages = draft.stages.map(({ name, amount, deliveryWindow }, index) => {
      const stage = reader.part(`stages.${index}`);
      return {
        name: stage.name("name", name, "Name this stage."),
        amount: stage.money("amount", amount, { missing: "Enter this stage's price.", decimals }),
        deliveryWindow: stage.window("deliveryWindow", deliveryWindow),
      };
    });
    return {
      model: "stages",
      currency,
      stages,
      fundingWindow: reader.window("fundingWindow", draft.fundingWindow),
      disputes: readDisputes(reader, draft.disputes, { ...context, dueTo: "holder" }),
      maxAdvance: readBooking(reader, draft),
    };
  },
};

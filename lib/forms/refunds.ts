import type { RefundStep } from "@/lib/access/options";
import { FieldReader } from "@/lib/forms/fieldReader";
import { toPercentText } from "@/lib/forms/terms";
import { DAY_SECONDS } from "@/lib/text/zone";

export const MAX_REFUND_STEPS = 3;

export interface RefundStepDraft {
  notice: bigint | undefined;
  /** A percentage. */
  share: string;
}

/** A cancellation policy, as chosen or typed. */
export interface RefundsDraft {
  policy: keyof typeof POLICIES | "custom";
  /** Only a custom policy uses these. */
  steps: readonly RefundStepDraft[];
}

const step = (days: number, percent: number): RefundStep => ({
  notice: days * DAY_SECONDS,
  share: percent * 100,
});

export const POLICIES = {
  day: { label: "All back until 1 day before", steps: [step(1, 100)] },
  week: { label: "All back until 7 days before", steps: [step(7, 100)] },
  stepped: {
    label: "All back until 14 days before, half until 2",
    steps: [step(14, 100), step(2, 50)],
  },
  none: { label: "No refunds", steps: [] },
};

export function toRefundsDraft(steps: readonly RefundStep[] = []): RefundsDraft {
  const textOf = (list: readonly RefundStep[]): string =>
    list.map(({ notice, share }) => [notice, share]).join();
  const names = Object.keys(POLICIES) as (keyof typeof POLICIES)[];
  return {
    policy: names.find((name) => textOf(POLICIES[name].steps) === textOf(steps)) ?? "custom",
    steps: steps.map(({ notice, share }) => ({
      notice: BigInt(notice),
      share: toPercentText(BigInt(share)),
    })),
  };
}

export function readRefunds(form: FieldReader, { policy, steps }: RefundsDraft): RefundStep[] {
  if (policy !== "custom") return POLICIES[policy].steps;
  let last: RefundStep | undefined;
  return steps.map((draft, index) => {
    const reader = form.part(`refunds.steps.${index}`);
    const notice = Number(reader.duration("notice", draft.notice, 0n));
    const share = Number(reader.percent("share", draft.share, { isFee: false }));
    if (share === 0) reader.report("share", "Use more than 0%, or remove this step.");
    if (last && share >= last.share) reader.report("share", "Use less than in the step above.");
    if (last && notice >= last.notice)
      reader.report("notice", "Use a shorter time than in the step above.");
    return (last = { notice, share });
  });
}

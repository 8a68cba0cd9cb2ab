"use client";

import type { ReactNode } from "react";

import { AmountField } from "@/components/ui/AmountField";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { Select } from "@/components/ui/Select";
import { useCurrency } from "@/hooks/money/useCurrency";
import { readRewardRate, type PoolDraft } from "@/lib/staking/poolDraft";
import { DAY, formatAmount, formatPeriod, HOUR } from "@/lib/text/format";

const PERIODS = [1n, HOUR, DAY, 7n * DAY].map((seconds) => ({
  value: Number(seconds),
  label: formatPeriod(seconds),
}));

interface RewardFieldsProps {
  draft: PoolDraft;
  onChange: (changes: Partial<PoolDraft>) => void;
}

export function RewardFields({ draft, onChange }: RewardFieldsProps): ReactNode {
  const currency = useCurrency(draft.rewardCurrency).data;
  const { rate, isRounded, problem } = readRewardRate(draft, currency);
  const period = BigInt(draft.rewardPeriod);

  let hint: string | undefined;
  if (currency && rate) {
    const over = (seconds: bigint): string =>
      `${formatAmount(rate * seconds, currency)} ${formatPeriod(seconds)}`;
    hint = `That is ${over(period === 1n ? DAY : 1n)}.`;
    if (isRounded) hint = `Pools pay by the second, so this rounds up to ${over(period)}.`;
  }

  return (
    <>
      <CurrencyField
        label="Reward currency"
        value={draft.rewardCurrency}
        onChange={(rewardCurrency) => onChange({ rewardCurrency })}
      />
      <div className="grid gap-5 sm:grid-cols-2">
        <AmountField
          label="Reward for each NFT"
          currency={draft.rewardCurrency}
          hint={hint}
          error={problem}
          value={draft.reward}
          onChange={(reward) => onChange({ reward })}
        />
        <Select
          label="Earned in"
          options={PERIODS}
          value={draft.rewardPeriod}
          onChange={(rewardPeriod) => onChange({ rewardPeriod })}
        />
      </div>
    </>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { ClaimableReward, DailyReward } from "@/components/staking/RewardAmounts";
import { RewardsChart } from "@/components/staking/stake/RewardsChart";
import { Card } from "@/components/ui/Card";
import { Disclosure } from "@/components/ui/Disclosure";
import { Stat, Stats } from "@/components/ui/Stat";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { usePoolTime } from "@/hooks/staking/usePool";
import { getPoolStatus } from "@/lib/staking/rewards";
import { claimPoolRewards } from "@/lib/staking/stake";
import { getClaimableAt, type StakerView } from "@/lib/staking/stakerView";
import { countNfts } from "@/lib/staking/wording";
import { formatDuration } from "@/lib/text/format";

export function RewardsCard({ view, account }: { view: StakerView; account: Address }): ReactNode {
  const { pool, stakedCount } = view;
  const { address, rewardCurrency } = pool;
  const now = usePoolTime(pool);
  const [text, setText] = useState("");
  const { address: to, problem } = useRecipient(text);
  const isEarning = stakedCount > 0n && getPoolStatus(pool, now) === "paying";
  const nothing = getClaimableAt(view, now) === 0n && "There is nothing to claim.";
  const stakingTime = view.stakingTime + stakedCount * (now - pool.blockTime);

  return (
    <Card title="Your rewards">
      <Stats>
        <Stat label="Ready to claim">
          <ClaimableReward view={view} />
        </Stat>
        <Stat label="Earning a day" hint={`${countNfts(stakedCount)} staked`}>
          <DailyReward pool={pool} count={isEarning ? stakedCount : 0n} />
        </Stat>
        <Stat label="Time staked" hint="All your NFTs together">
          {formatDuration(stakingTime, 1)}
        </Stat>
      </Stats>
      <RewardsChart view={view} account={account} />
      <WriteButton
        id={`claim-rewards-${address}`}
        label="Claim rewards"
        doneMessage="Your rewards are in your wallet"
        currency={rewardCurrency}
        call={claimPoolRewards({ address })}
        disabledReason={nothing}
      />
      <Disclosure summary="Claim to another address">
        <RecipientField label="Recipient" value={text} onChange={setText} />
        <WriteButton
          id={`send-rewards-${address}`}
          variant="secondary"
          label="Send my rewards there"
          doneMessage="Your rewards are sent"
          currency={rewardCurrency}
          call={to && claimPoolRewards({ address, to })}
          disabledReason={nothing || problem}
        />
      </Disclosure>
    </Card>
  );
}

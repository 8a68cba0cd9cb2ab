"use client";

import { useState, type ReactNode } from "react";
import { parseEther } from "viem";

import { formatRunway } from "@/components/staking/Runway";
import { AmountField } from "@/components/ui/AmountField";
import { WriteButton } from "@/components/write/WriteButton";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import { mintDemoRewards } from "@/lib/staking/demo";
import type { Pool } from "@/lib/staking/pools";
import { getRewardRunway } from "@/lib/staking/rewards";
import { fundPool } from "@/lib/staking/stake";
import { countNfts } from "@/lib/staking/wording";

const TEST_REWARDS = parseEther("10000");

interface FundFormProps {
  pool: Pool;
  unearned: bigint;
  onFunded: () => void;
}

export function FundForm({ pool, unearned, onFunded }: FundFormProps): ReactNode {
  const { address, rewardCurrency: currency, rewardPerSecond } = pool;
  const { account } = useWallet();
  const isTestToken = currency === useDeployment().contracts.RewardsToken;
  const [text, setText] = useState("");
  const amount = useAmount(text, currency);
  const balance = useBalance(currency).data;

  const count = pool.totalStaked || 1n;
  const runway = getRewardRunway(unearned + (amount ?? 0n), rewardPerSecond, count);
  const isTooMuch = amount !== undefined && balance !== undefined && amount > balance;

  return (
    <form className="space-y-5" onSubmit={(event) => event.preventDefault()}>
      <AmountField
        label="Amount"
        currency={currency}
        max={balance}
        hint={
          Boolean(amount) &&
          `The pool can then pay ${countNfts(count)} for ${formatRunway(runway)}.`
        }
        value={text}
        onChange={setText}
      />
      <WriteButton
        id={`fund-${address}`}
        type="submit"
        label="Add funds"
        doneMessage="The pool is funded"
        call={amount ? fundPool({ address, currency, amount }) : undefined}
        disabledReason={isTooMuch ? "Enter no more than you have." : !amount && "Enter an amount."}
        onSuccess={onFunded}
      />
      {isTestToken && account && (
        <WriteButton
          variant="secondary"
          size="sm"
          className="border-t pt-5"
          label="Get 10,000 test tokens"
          doneMessage="You have 10,000 more test tokens"
          call={mintDemoRewards({ address: currency, to: account, amount: TEST_REWARDS })}
        />
      )}
    </form>
  );
}

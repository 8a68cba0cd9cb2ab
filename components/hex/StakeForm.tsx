"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { AmountField } from "@/components/ui/AmountField";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { FlowBar } from "@/components/ui/FlowBar";
import { Notice } from "@/components/ui/Notice";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import { sameAddress } from "@/lib/chain/address";
import type { HexSettings } from "@/lib/hex/reads";
import { getHexSchedule, MAX_HEX_DAYS, quoteHexStake } from "@/lib/hex/terms";
import { mintDemoHex, stakeHex } from "@/lib/hex/writes";
import { readAmount } from "@/lib/money/amount";
import { HEX_FULL_FEE } from "@/lib/money/hexFee";

import { formatFee } from "./formatFee";

export function StakeForm({
  address,
  settings,
}: {
  address: Address;
  settings: HexSettings;
}): ReactNode {
  const { hexToken } = settings;
  const isMock = sameAddress(useDeployment().contracts.HexMock, hexToken);
  const now = useChainTime();
  const { data: balance } = useBalance(hexToken);
  const [amountText, setAmountText] = useState("");
  const [daysText, setDaysText] = useState("365");
  // Once there are figures on screen, their fee stands until the person accepts a new one.
  const [seenFee, setSeenFee] = useState(settings.fee);
  const fee = amountText ? seenFee : settings.fee;

  const amount = useAmount(amountText, hexToken);
  const days = Number(readAmount(daysText, 0) ?? 0);
  const isTermValid = days >= 1 && days <= MAX_HEX_DAYS;
  const { kept, principal } = quoteHexStake(amount ?? 0n, fee);
  const schedule = now && isTermValid ? getHexSchedule(now, days) : undefined;

  function findProblem(): string | undefined {
    if (settings.fee === HEX_FULL_FEE) return "New stakes are closed for now.";
    if (fee !== settings.fee) return "Accept the new fee first.";
    if (!amount) return "Enter an amount.";
    if (balance !== undefined && amount > balance) return "That is more than you have.";
    if (principal === 0n) return "Nothing would be left to stake after the fee.";
    if (!isTermValid) return `Choose a term of 1 to ${MAX_HEX_DAYS} days.`;
  }

  function changeAmount(text: string): void {
    setSeenFee(fee);
    setAmountText(text);
  }

  return (
    <Card
      title="Open a stake"
      action={
        isMock && (
          <WriteButton
            compact
            variant="secondary"
            size="sm"
            label="Get 100 test HEX"
            doneMessage="You have 100 more test HEX"
            call={mintDemoHex({ address: hexToken })}
          />
        )
      }
    >
      <AmountField
        label="Amount"
        currency={hexToken}
        max={balance}
        value={amountText}
        onChange={changeAmount}
      />
      <AmountField
        label="Term"
        unit={{ symbol: "days", decimals: 0 }}
        max={BigInt(MAX_HEX_DAYS)}
        value={daysText}
        onChange={setDaysText}
      />
      <FlowBar
        currency={hexToken}
        parts={[
          {
            label: "Staked",
            amount: principal,
            tone: "held",
            detail: schedule && (
              <>
                Matures on <Time value={schedule.maturesAt} />
              </>
            ),
          },
          {
            label: `Fee (${formatFee(fee)})`,
            amount: kept,
            tone: "neutral",
            detail: "Taken now. There is none when the stake ends.",
          },
        ]}
      />
      <Notice tone="warn" title="Ending early or late costs money">
        Before it matures, HEX can keep all of it. More than 14 days after, HEX takes 1/700 for each
        day. On real HEX, anyone can call <code>stakeGoodAccounting</code> for a matured stake,
        which stops that penalty from growing.
        {isMock && " This test HEX has no penalties, and pays 2% for each day of the term."}
      </Notice>
      {fee !== settings.fee && (
        <Notice
          title={`The fee is now ${formatFee(settings.fee)}`}
          action={
            <Button variant="secondary" size="sm" onClick={() => setSeenFee(settings.fee)}>
              Use the new fee
            </Button>
          }
        >
          The figures above are for the old one.
        </Notice>
      )}
      <WriteButton
        id="stake-hex"
        label="Stake"
        doneMessage="Your stake is open"
        fullWidth
        disabledReason={findProblem()}
        call={amount ? () => stakeHex({ address, hexToken, amount, days, fee }) : undefined}
        onSuccess={() => setAmountText("")}
      />
    </Card>
  );
}

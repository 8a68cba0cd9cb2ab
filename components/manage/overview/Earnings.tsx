"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { WithdrawForm } from "@/components/manage/overview/WithdrawForm";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { Chart } from "@/components/ui/Chart";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { Stat, Stats } from "@/components/ui/Stat";
import { useEarnings, useEarningsReport, type DatedReport } from "@/hooks/access/useEarnings";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useCurrency } from "@/hooks/money/useCurrency";
import { readIncome } from "@/lib/access/income";
import type { CurrencyAmount } from "@/lib/access/types";
import { formatCurrency, shortAddress } from "@/lib/text/format";

/** A card for each currency. What can be withdrawn comes from the chain, so it needs no indexer. */
export function Earnings({ access }: TabProps): ReactNode {
  const { data, errorUpdatedAt, dataUpdatedAt } = useEarningsReport(access.id);
  const isUnavailable = errorUpdatedAt > dataUpdatedAt;
  return (
    <>
      {isUnavailable && (
        <Notice tone="warn" title="Charts and running streams are unavailable">
          Withdrawing still works, and includes what has flowed from streams.
        </Notice>
      )}
      <QueryState
        query={useEarnings(access.id)}
        empty={<EmptyState title="No earnings yet">Add a role that people can join.</EmptyState>}
      >
        {(sums) =>
          sums.map((settled) => (
            <EarningsCard
              key={settled.currency}
              access={access}
              settled={settled}
              dated={isUnavailable ? undefined : data}
            />
          ))
        }
      </QueryState>
    </>
  );
}

interface EarningsCardProps extends TabProps {
  settled: CurrencyAmount;
  dated: DatedReport | undefined;
}

function EarningsCard({ access, settled, dated }: EarningsCardProps): ReactNode {
  const { currency, amount } = settled;
  const info = useCurrency(currency).data;
  const now = useChainTime();
  const income =
    dated && now ? readIncome(dated.report, { currency, asOf: dated.asOf, now }) : undefined;
  const places = Math.min(info?.decimals ?? 0, 8);

  return (
    <Card
      title={`Earnings in ${info ? formatCurrency(info) : shortAddress(currency)}`}
      action={
        <DialogButton label="Withdraw" title="Withdraw earnings" variant="primary" size="sm">
          {(close) => (
            <WithdrawForm
              access={access}
              settled={settled}
              flowed={income?.streams?.flowed}
              onDone={close}
            />
          )}
        </DialogButton>
      }
    >
      <Stats>
        <Stat label="Settled" hint="Ready to withdraw">
          <Amount value={amount} currency={currency} maxDecimals={8} />
        </Stat>
        {income?.streams && (
          <Stat
            label="Flowed from streams"
            hint={
              <>
                <Amount value={income.streams.perDay} currency={currency} maxDecimals={6} /> a day,
                before fees. Withdrawing settles it.
              </>
            }
          >
            <Amount
              value={income.streams.flowed}
              currency={currency}
              minDecimals={places}
              maxDecimals={places}
            />
          </Stat>
        )}
      </Stats>
      {income && <Chart label="Earned in all" currency={currency} points={income.points} />}
    </Card>
  );
}

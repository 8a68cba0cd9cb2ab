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
import {
  useEarnings,
  useEarningsReport,
  useTakings,
  type DatedReport,
} from "@/hooks/access/useEarnings";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useCurrency } from "@/hooks/money/useCurrency";
import { readIncome } from "@/lib/access/income";
import type { CurrencyAmount } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { DAY, formatCurrency, shortAddress } from "@/lib/text/format";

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
  const takings = useTakings(access.id).data;
  const own = takings?.[currency];
  const ready = amount + (own?.ready ?? 0n);
  const paidOut = dated?.report.withdrawn.find((one) => sameAddress(one.currency, currency));

  // An access that is too large to read has only the indexer's estimate, which knows of no fees.
  const exact = own?.streams;
  const since = exact && now && now > exact.asOf ? now - exact.asOf : 0n;
  const streams = takings
    ? exact && { ...exact, flowed: exact.flowed + (exact.perDay * since) / DAY }
    : income?.streams;
  const fees = takings ? "after fees" : "before fees";

  return (
    <Card
      title={`Earnings in ${info ? formatCurrency(info) : shortAddress(currency)}`}
      action={
        <DialogButton label="Withdraw" title="Withdraw earnings" variant="primary" size="sm">
          {(close) => (
            <WithdrawForm
              access={access}
              settled={settled}
              ready={ready}
              flowed={streams && { amount: streams.flowed, fees }}
              onDone={close}
            />
          )}
        </DialogButton>
      }
    >
      <Stats>
        {takings && (
          <Stat label="Held" hint="Yours if all goes as agreed">
            <Amount value={own?.held ?? 0n} currency={currency} maxDecimals={8} />
          </Stat>
        )}
        <Stat
          label="Ready"
          hint={takings ? "To withdraw, after fees" : "Withdrawing adds what else is due"}
        >
          <Amount value={ready} currency={currency} maxDecimals={8} />
        </Stat>
        {dated && (
          <Stat label="Paid out">
            <Amount value={BigInt(paidOut?.amount ?? 0)} currency={currency} maxDecimals={8} />
          </Stat>
        )}
        {streams && (
          <Stat
            label="Flowed from streams"
            hint={
              <>
                <Amount value={streams.perDay} currency={currency} maxDecimals={6} /> a day,
                {fees}. Withdrawing includes it.
              </>
            }
          >
            <Amount
              value={streams.flowed}
              currency={currency}
              minDecimals={places}
              maxDecimals={places}
            />
          </Stat>
        )}
      </Stats>
      {income && <Chart label="Collected so far" currency={currency} points={income.points} />}
    </Card>
  );
}

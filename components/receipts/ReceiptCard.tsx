"use client";

import type { ReactNode } from "react";
import { getAddress } from "viem";

import { activityTitles } from "@/components/access/ActivityList";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useMoney } from "@/hooks/money/useMoney";
import { partName } from "@/lib/access/names";
import type { ActivityRow } from "@/lib/access/rows";
import type { Access } from "@/lib/access/types";
import type { AsJson } from "@/lib/indexer/page";
import { formatItem } from "@/lib/terms/booking";
import { capitalise, formatTime } from "@/lib/text/format";

type Row = AsJson<ActivityRow>;

const LABELS = {
  discount: "Discount",
  credit: "Unused time of your plan",
  deposit: "Security deposit",
};

/** One payment, line by line. `rows` are all of its transaction's. */
export function PaymentCard({
  access,
  payment,
  rows,
}: {
  access: Access;
  payment: Row;
  rows: Row[];
}): ReactNode {
  const { chain } = useAppConfig();
  const { account, currency, number, quantity, time, transactionHash } = payment;
  const name = useAccessName(access);
  const words = useJobWords();
  const money = useMoney(currency ?? undefined);
  if (!account || !currency || !money) return <Loading />;

  const { name: role = "", options } = access.roles.find(({ id }) => id === payment.role) ?? {};
  const whole = { kind: "item", count: quantity ?? 1, amount: payment.paid } as const;
  const lines = (payment.lines ?? [whole]).map((line) => {
    const { kind, count } = line;
    const amount = BigInt(line.amount);
    if (kind !== "item") return { label: LABELS[kind], hint: undefined, amount };
    if (count > 1 || options?.stay) {
      const label = formatItem({ kind, count, amount }, { options, words, money });
      return { label, hint: partName(role), amount };
    }
    const hint = payment.kind !== "join" && activityTitles(words)[payment.kind];
    return { label: partName(role), hint, amount };
  });
  const fees = rows.filter(
    (row) => row.number === number && (row.kind === "feeAdded" || row.kind === "feesHeld"),
  );
  const total = fees.reduce((sum, { amount }) => sum + BigInt(amount), BigInt(payment.paid));
  return (
    <Card
      title={name}
      description={`Receipt for a payment of ${formatTime(BigInt(time))}`}
      action={
        <Button variant="secondary" size="sm" className="print:hidden" onClick={() => print()}>
          Print
        </Button>
      }
    >
      <Details>
        {lines.map(({ label, hint, amount }, index) => (
          <Detail key={index} label={label} hint={hint}>
            <Amount value={amount} currency={currency} />
          </Detail>
        ))}
        {fees.map(({ id, amount, recipient }) => (
          <Detail
            key={id}
            label="Fee on top"
            hint={recipient && <AddressLabel address={recipient} copy={false} />}
          >
            <Amount value={BigInt(amount)} currency={currency} />
          </Detail>
        ))}
        <Detail label="Total paid" strong>
          <Amount value={total} currency={currency} />
        </Detail>
      </Details>
      <dl className="space-y-3 border-t pt-5 text-[13px]">
        {Object.entries({
          [capitalise(words.buyer)]: getAddress(account),
          [`${capitalise(words.seller)} of access ${access.id} today`]: access.holder,
          [`Transaction on ${chain.name}`]: transactionHash,
        }).map(([label, value]) => (
          <div key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className="font-mono break-all">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

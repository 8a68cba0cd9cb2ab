"use client";

import type { ReactNode } from "react";
import { type Address, getAddress } from "viem";

import { activityTitles } from "@/components/access/ActivityList";
import type { TabProps } from "@/components/access/tab";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useJobWords } from "@/hooks/access/useJobWords";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useMoney } from "@/hooks/money/useMoney";
import { accessTitle, partName } from "@/lib/access/names";
import type { Profile } from "@/lib/people/people";
import type { BookEntry } from "@/lib/receipts/entries";
import type { IssuedReceipt } from "@/lib/receipts/schemas";
import { formatItem } from "@/lib/terms/booking";
import { capitalise, formatTime } from "@/lib/text/format";
import { FOREVER } from "@/lib/trust/types";

const LABELS = {
  discount: "Discount",
  credit: "Unused time of your plan",
  deposit: "Security deposit",
};

interface ReceiptCardProps extends TabProps {
  entry: BookEntry;
  /** Only its two parties get this, once they are signed in. */
  issued: IssuedReceipt | undefined;
}

/** One payment or refund, line by line. */
export function ReceiptCard({ access, entry, issued }: ReceiptCardProps): ReactNode {
  const { chain } = useAppConfig();
  const { row, amount, fees } = entry;
  const { account, currency, time, transactionHash } = row;
  const [name, words, money, zone] = [
    useAccessName(access),
    useJobWords(),
    useMoney(currency ?? undefined),
    usePlaceZone(),
  ];
  if (!account || !currency || !money) return <Loading />;

  const { terms, options } = access.roles.find(({ id }) => id === row.role) ?? {};
  const isRefund = entry.kind === "refund";
  const isStage = terms?.model === "stages";
  const item = [
    row.roleName && partName(row.roleName),
    isStage && !isRefund && `stage ${(row.step ?? 0) + 1}`,
  ]
    .filter(Boolean)
    .join(", ");
  const whole = {
    kind: "item",
    count: isRefund ? 1 : (row.quantity ?? 1),
    amount: isRefund ? -amount : row.paid,
  } as const;
  const lines = ((!isRefund && row.lines) || [whole]).map((line) => {
    const { kind, count } = line;
    const sum = BigInt(line.amount);
    if (kind !== "item") return { label: LABELS[kind], hint: undefined, sum };
    if (!isRefund && (count > 1 || options?.stay))
      return {
        label: formatItem({ kind, count, amount: sum }, { options, words, money }),
        hint: item,
        sum,
      };
    return {
      label: item || "Earlier terms",
      hint: row.kind !== "join" && activityTitles(words)[row.kind],
      sum,
    };
  });
  const [start, end] = [BigInt(row.start ?? 0), BigInt(row.end ?? 0)];
  const period =
    start > 0n &&
    !isStage &&
    `${formatTime(start, zone)}${end === FOREVER ? ", with no end" : ` to ${formatTime(end, zone)}`}`;

  return (
    <Card
      className="break-inside-avoid"
      title={`${isRefund ? "Refund receipt" : "Receipt"}${issued ? ` no. ${issued.number}` : ""}`}
      description={`${isRefund ? "Refunded" : "Paid"} on ${formatTime(BigInt(time))}`}
      action={
        <Button variant="secondary" size="sm" className="print:hidden" onClick={() => print()}>
          Print
        </Button>
      }
    >
      <div className="grid gap-5 border-t pt-5 text-sm sm:grid-cols-2 print:grid-cols-2">
        <Side title={capitalise(words.seller)} account={row.holder} details={issued?.seller} />
        <Side title={capitalise(words.buyer)} account={account} details={issued?.buyer} />
      </div>
      <div className="border-t pt-5 text-sm">
        <p dir="auto" className="font-medium">
          {row.accessName ? accessTitle(access.id, row.accessName) : name}
        </p>
        {period && <p className="text-muted">{period}</p>}
      </div>
      <Details>
        {lines.map(({ label, hint, sum }, index) => (
          <Detail key={index} label={label} hint={hint}>
            <Amount value={sum} currency={currency} />
          </Detail>
        ))}
        {fees.map((fee) => (
          <Detail
            key={fee.id}
            label="Fee on top"
            hint={fee.recipient && <AddressLabel address={fee.recipient} copy={false} />}
          >
            <Amount value={BigInt(fee.amount)} currency={currency} />
          </Detail>
        ))}
        <Detail label={isRefund ? "Total refunded" : "Total paid"} strong>
          <Amount value={isRefund ? -amount : amount} currency={currency} />
        </Detail>
      </Details>
      <p className="border-t pt-5 text-[13px] text-muted">
        Transaction on {chain.name}
        <span className="block font-mono break-all text-ink">{transactionHash}</span>
      </p>
    </Card>
  );
}

function Side({
  title,
  account,
  details,
}: {
  title: string;
  account: Address;
  details: Profile | null | undefined;
}): ReactNode {
  return (
    <div role="group" aria-label={title} className="min-w-0 space-y-0.5 wrap-anywhere">
      <p className="text-[13px] text-muted">{title}</p>
      {details?.name && (
        <p dir="auto" className="font-medium">
          {details.name}
        </p>
      )}
      {details?.address && (
        <p dir="auto" className="whitespace-pre-line">
          {details.address}
        </p>
      )}
      {details?.contact && <p dir="auto">{details.contact}</p>}
      {details?.taxNumber && (
        <p>
          Tax number: <bdi>{details.taxNumber}</bdi>
        </p>
      )}
      <p className="font-mono text-xs break-all text-muted">{getAddress(account)}</p>
    </div>
  );
}

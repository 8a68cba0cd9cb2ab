"use client";

import type { ReactNode } from "react";
import { getAddress, type Address, type Hash } from "viem";

import { AccessGuard } from "@/components/access/AccessGuard";
import { ACTIVITY_TITLES } from "@/components/access/ActivityList";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { EmptyState } from "@/components/ui/EmptyState";
import { QueryState } from "@/components/ui/QueryState";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useIndex } from "@/hooks/indexer/useIndex";
import { partName } from "@/lib/access/names";
import type { ActivityRow } from "@/lib/access/rows";
import type { Access } from "@/lib/access/types";
import type { AsJson, Page } from "@/lib/indexer/page";
import { isolate } from "@/lib/text/direction";
import { formatTime } from "@/lib/text/format";

type Row = AsJson<ActivityRow>;

interface ReceiptPageProps {
  accessId: bigint;
  account: Address;
  hash: Hash;
}

/** What a member paid in one transaction, to print. */
export function ReceiptPage({ accessId, account, hash }: ReceiptPageProps): ReactNode {
  const query = useIndex<Page<Row>>(`accesses/${accessId}/activity`, {
    account,
    transaction: hash,
    pageSize: 100,
  });
  const none = (
    <EmptyState title="No payment is recorded here">
      A new one takes a moment to show. If it doesn&apos;t, check the link.
    </EmptyState>
  );
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <div className="print:hidden">
            <SubpageHeader access={access} title="Receipt" />
          </div>
          <QueryState
            query={query}
            empty={none}
            isEmpty={({ items }) => items.every(({ paid }) => paid === "0")}
          >
            {({ items }) =>
              items.map(
                (row) =>
                  row.paid !== "0" && (
                    <Paid key={row.id} access={access} payment={row} rows={items} />
                  ),
              )
            }
          </QueryState>
        </div>
      )}
    </AccessGuard>
  );
}

function Paid({ access, payment, rows }: { access: Access; payment: Row; rows: Row[] }): ReactNode {
  const { chain } = useAppConfig();
  const { account, currency, number, quantity, time, transactionHash } = payment;
  const name = useAccessName(access);
  if (!account || !currency) return null;

  const role = partName(access.roles.find(({ id }) => id === payment.role)?.name ?? "");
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
        <Detail
          label={quantity && quantity > 1 ? `${quantity} × ${isolate(role)}` : role}
          hint={ACTIVITY_TITLES[payment.kind]}
        >
          <Amount value={BigInt(payment.paid)} currency={currency} />
        </Detail>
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
          Member: getAddress(account),
          [`Holder of access ${access.id} today`]: access.holder,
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

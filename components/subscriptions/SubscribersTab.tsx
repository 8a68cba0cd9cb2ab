"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { Stat, Stats } from "@/components/ui/Stat";
import { Table, type Column } from "@/components/ui/Table";
import { Time } from "@/components/ui/Time";
import { useManageView } from "@/hooks/access/useManageView";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useStandingOrder } from "@/hooks/connections/useStandingOrder";
import { useIndex } from "@/hooks/indexer/useIndex";
import { partName } from "@/lib/access/names";
import type { ConnectionRow, SubscribersReport } from "@/lib/access/rows";
import { OBSTACLES } from "@/lib/connections/words";
import type { AsJson } from "@/lib/indexer/page";
import { formatNumber } from "@/lib/text/format";

type Row = AsJson<ConnectionRow>;

/** How a subscription is doing, and whose paid time is about to end. */
export function SubscribersTab({ access }: TabProps): ReactNode {
  const now = useSteppedTime();
  const report = useIndex<AsJson<SubscribersReport>>(
    now !== undefined && `accesses/${access.id}/subscribers`,
    { now: `${now}` },
    { keepPrevious: true },
  );
  const { show } = useManageView();
  const columns: Column<Row>[] = [
    { header: "Subscriber", cell: ({ account }) => <AddressLabel address={account} /> },
    { header: "Plan", cell: ({ roleName }) => partName(roleName) },
    { header: "Paid until", cell: ({ end }) => <Time value={BigInt(end)} /> },
    { header: "Then", cell: (row) => <Prospect accessId={access.id} row={row} /> },
    {
      header: "Subscription",
      hideHeader: true,
      align: "right",
      cell: ({ account, number }) => (
        <Button
          variant="secondary"
          size="sm"
          onClick={() => show({ tab: "members", member: account, number })}
        >
          Open
        </Button>
      ),
    },
  ];

  return (
    <div className="space-y-8">
      <Card title="Right now">
        <QueryState query={report}>
          {({ active, renewing, recurring }) => (
            <Stats>
              <Stat label="Active subscribers">{formatNumber(BigInt(active), 0)}</Stat>
              <Stat label="Set to renew">{formatNumber(BigInt(renewing), 0)}</Stat>
              {recurring.map(({ currency, amount }) => (
                <Stat
                  key={currency}
                  label="Recurring revenue"
                  hint="Set to renew, for 30 days at listed prices, before fees"
                >
                  <Amount value={BigInt(amount)} currency={currency} maxDecimals={4} />
                </Stat>
              ))}
            </Stats>
          )}
        </QueryState>
      </Card>
      <Section
        title="About to end or renew"
        description="Paid time that ends within a week, or did in the last three days."
      >
        {now !== undefined && (
          <IndexList<Row>
            path={`accesses/${access.id}/connections`}
            params={{ filter: "lapsing", now: `${now}` }}
            empty={<EmptyState title="Nobody, for now" />}
          >
            {(rows) => (
              <Card flush>
                <Table
                  label="About to end or renew"
                  columns={columns}
                  rows={rows}
                  rowKey={(row) => `${row.account} ${row.number}`}
                />
              </Card>
            )}
          </IndexList>
        )}
      </Section>
    </div>
  );
}

function Prospect({ accessId, row }: { accessId: bigint; row: Row }): ReactNode {
  const { data: order, isSuccess } = useStandingOrder(accessId, row);
  if (!isSuccess) return null;
  if (!order) return <Badge>{row.isFollowed ? "Changes plan" : "Ends"}</Badge>;
  return order.obstacle ? (
    <Badge tone="warn">{OBSTACLES[order.obstacle].short}</Badge>
  ) : (
    <Badge tone="good">Renews</Badge>
  );
}

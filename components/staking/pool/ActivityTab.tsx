"use client";

import { useState, type ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { Chart } from "@/components/ui/Chart";
import { EmptyState } from "@/components/ui/EmptyState";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { Time } from "@/components/ui/Time";
import { Timeline } from "@/components/ui/Timeline";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { Pool } from "@/lib/staking/pools";
import type { PoolEventKind, PoolEventRow } from "@/lib/staking/rows";
import { countNfts } from "@/lib/staking/wording";

const PAGE_SIZE = 15;
const CHART_EVENTS = 500;

type Events = Page<AsJson<PoolEventRow>>;

/** What the account did, and whether the event's amount is NFTs or money. */
const ACTIONS: Record<PoolEventKind, [verb: string, unit?: "nfts" | "money"]> = {
  funded: ["added", "money"],
  staked: ["staked", "nfts"],
  unstaked: ["unstaked", "nfts"],
  claimed: ["took back", "nfts"],
  rewardsClaimed: ["claimed", "money"],
  rewardsDeferred: ["could not be paid, and is still owed their rewards"],
  strayReturned: ["returned a stray NFT"],
  closed: ["closed the pool"],
  unearnedWithdrawn: ["withdrew the unearned", "money"],
};

export function ActivityTab({ pool }: { pool: Pool }): ReactNode {
  const [page, setPage] = useState(0);
  const path = `pools/${pool.address}/events`;
  const query = useIndex<Events>(path, { page, pageSize: PAGE_SIZE }, { keepPrevious: true });
  const recent = useIndex<Events>(path, { pageSize: CHART_EVENTS }).data?.items ?? [];
  const points = recent
    .map(({ time, totalClaimed }) => ({ time: BigInt(time), value: BigInt(totalClaimed) }))
    .reverse();
  const last = points.at(-1);
  if (last && last.time < pool.blockTime) points.push({ ...last, time: pool.blockTime });

  return (
    <QueryState
      query={query}
      empty={<EmptyState title="Nothing has happened yet">Funds and stakes show here.</EmptyState>}
    >
      {({ items, hasNext }) => (
        <>
          {Boolean(last?.value) && (
            <Card>
              <Chart
                label="Rewards claimed by all stakers"
                shape="step"
                currency={pool.rewardCurrency}
                points={points}
              />
            </Card>
          )}
          <Card title="History">
            <Timeline
              label="History, newest first"
              items={items.map((event) => ({
                state: event.kind === "rewardsDeferred" ? "failed" : "done",
                title: <EventText pool={pool} event={event} />,
                aside: <Time value={BigInt(event.time)} />,
              }))}
            />
            <Pager page={page} pageSize={PAGE_SIZE} hasNext={hasNext} onChange={setPage} />
          </Card>
        </>
      )}
    </QueryState>
  );
}

function EventText({ pool, event }: { pool: Pool; event: AsJson<PoolEventRow> }): ReactNode {
  const [verb, unit] = ACTIONS[event.kind];
  const amount = BigInt(event.amount);
  return (
    <>
      <AddressLabel address={event.account} copy={false} /> {verb}{" "}
      {unit === "nfts" && countNfts(amount)}
      {unit === "money" && <Amount value={amount} currency={pool.rewardCurrency} maxDecimals={6} />}
    </>
  );
}

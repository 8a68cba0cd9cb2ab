"use client";

import type { ReactNode } from "react";

import { CollectionList } from "@/components/staking/CollectionList";
import { countNfts, formatWait } from "@/lib/staking/wording";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Time } from "@/components/ui/Time";
import type { Pool } from "@/lib/staking/pools";
import { formatCount, formatDuration } from "@/lib/text/format";

export function TermsCard({ pool }: { pool: Pool }): ReactNode {
  const { epoch, lockPeriod, holdPeriod, minStakingTime } = pool;
  const epochs = `${formatCount(lockPeriod, "epoch")} of ${formatDuration(epoch.length)}`;
  return (
    <Card title="Terms" description="Your dates are fixed when you stake. Nobody can extend them.">
      <Details>
        <Detail label="Lock" hint={holdPeriod > minStakingTime && epochs}>
          {formatWait(holdPeriod)}
        </Detail>
        <Detail
          label="Unbonding"
          hint={pool.unbondingPeriod > 0n && "The unpaid wait after unstaking."}
        >
          {formatWait(pool.unbondingPeriod)}
        </Detail>
        {lockPeriod > 0n && (
          <Detail
            label={`Epoch ${epoch.number} ends`}
            hint={
              epoch.nextLength !== epoch.length &&
              `Later epochs last ${formatDuration(epoch.nextLength)}.`
            }
          >
            <Time value={epoch.endsAt} />
          </Detail>
        )}
        <Detail label="Staked now">{countNfts(pool.totalStaked)}</Detail>
        <Detail label="Owner">
          <AddressLabel address={pool.owner} />
        </Detail>
        <Detail label="Pool address">
          <AddressLabel address={pool.address} />
        </Detail>
      </Details>
      <div className="space-y-2 border-t pt-4">
        <h3 className="text-sm text-muted">
          {pool.collections.length > 0 ? "Takes NFTs from" : "Takes no collection at present"}
        </h3>
        <CollectionList collections={pool.collections} />
      </div>
    </Card>
  );
}

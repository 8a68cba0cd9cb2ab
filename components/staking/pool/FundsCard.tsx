"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { useTickDecimals } from "@/components/staking/RewardAmounts";
import { Runway } from "@/components/staking/Runway";
import { countNfts } from "@/lib/staking/wording";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Dialog } from "@/components/ui/Dialog";
import { FlowBar } from "@/components/ui/FlowBar";
import { Loading } from "@/components/ui/Skeleton";
import { Stat, Stats } from "@/components/ui/Stat";
import { Time } from "@/components/ui/Time";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { getPoolStatus, projectRewards } from "@/lib/staking/rewards";
import { DAY } from "@/lib/text/format";

const FundForm = dynamic(
  async () => (await import("@/components/staking/pool/FundForm")).FundForm,
  { loading: () => <Loading rows={2} /> },
);

/** Past this, a date says no more than the length of time does. */
const FAR_OFF = 36_500n * DAY;

export function FundsCard({ pool, isOwner }: { pool: Pool; isOwner: boolean }): ReactNode {
  const [isFunding, setFunding] = useState(false);
  const now = usePoolTime(pool);
  const since = projectRewards(pool, pool.totalStaked, now);
  const isPaying = pool.fundsRunOutAt !== undefined && now < pool.fundsRunOutAt;
  const places = Math.min(useTickDecimals(pool), 6);
  const unearned = pool.unearned > since ? pool.unearned - since : 0n;

  return (
    <Card title="Funds">
      {getPoolStatus(pool, now) === "paying" && (
        <Stats>
          <Stat label="Enough for" hint={<RunsOut pool={pool} now={now} />}>
            <Runway pool={pool} />
          </Stat>
        </Stats>
      )}
      <FlowBar
        currency={pool.rewardCurrency}
        decimals={isPaying ? places : undefined}
        parts={[
          { label: "Owed to stakers", amount: pool.owed + since },
          { label: "Not yet earned", amount: unearned, tone: "held" },
        ]}
      />
      {!pool.isClosed && (
        <>
          <p className="text-[13px] text-muted">
            The owner can close the pool at any time and take back what is not yet earned.
          </p>
          <Button
            fullWidth
            variant={isOwner && unearned < pool.rewardPerSecond ? "primary" : "secondary"}
            onClick={() => setFunding(true)}
          >
            Fund this pool
          </Button>
        </>
      )}
      <Dialog
        open={isFunding}
        onClose={() => setFunding(false)}
        title="Fund this pool"
        description={
          isOwner
            ? "You can get back what is not yet earned only by closing the pool."
            : "This is a gift. You can't get it back, and the owner can take what is not yet earned by closing the pool."
        }
      >
        <FundForm pool={pool} unearned={unearned} onFunded={() => setFunding(false)} />
      </Dialog>
    </Card>
  );
}

function RunsOut({ pool, now }: { pool: Pool; now: bigint }): ReactNode {
  const { fundsRunOutAt, totalStaked } = pool;
  if (fundsRunOutAt === undefined) return <>If 1 NFT were staked. None is now.</>;
  const staked = `the ${countNfts(totalStaked)} staked now`;
  if (fundsRunOutAt - now > FAR_OFF) return <>For {staked}.</>;
  return (
    <>
      Until <Time value={fundsRunOutAt} />, for {staked}.
    </>
  );
}

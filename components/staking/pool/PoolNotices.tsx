"use client";

import type { ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useWallet } from "@/hooks/chain/useWallet";
import { usePoolTime } from "@/hooks/staking/usePool";
import { sameAddress } from "@/lib/chain/address";
import { acceptPoolOwnership } from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";
import { getPoolStatus } from "@/lib/staking/rewards";
import { updatePool } from "@/lib/staking/stake";

/** What is out of the ordinary about a pool, with the action that settles it. */
export function PoolNotices({ pool }: { pool: Pool }): ReactNode {
  const { account } = useWallet();
  const { address } = pool;
  const status = getPoolStatus(pool, usePoolTime(pool));

  return (
    <div className="mb-8 space-y-3 empty:hidden">
      {status === "closed" && (
        <Notice title="This pool is closed">
          Rewards have stopped and every wait is lifted. Take your NFTs and what you earned whenever
          you like.
        </Notice>
      )}
      {status === "dry" && pool.uncounted === 0n && (
        <Notice tone="warn" title="Rewards are paused until the pool is funded">
          Time without funds is never paid for, and locks still apply. What is already earned can be
          claimed.
        </Notice>
      )}
      {pool.uncounted > 0n && (
        <Notice
          title={
            <>
              <Amount value={pool.uncounted} currency={pool.rewardCurrency} maxDecimals={6} />{" "}
              arrived by plain transfer
            </>
          }
          action={
            <WriteButton
              id={`update-${address}`}
              size="sm"
              variant="secondary"
              label="Count it now"
              doneMessage="The funds are counted"
              call={updatePool({ address })}
            />
          }
        >
          It pays rewards from the next stake, unstake or claim, or from when anyone counts it.
        </Notice>
      )}
      {sameAddress(pool.pendingOwner, account) && (
        <Notice
          title="You have been offered this pool"
          action={
            <WriteButton
              id={`accept-${address}`}
              size="sm"
              label="Become its owner"
              doneMessage="You own this pool"
              call={acceptPoolOwnership({ address })}
            />
          }
        >
          Its owner names managers, can close it, and then gets the funds that are not yet earned.
        </Notice>
      )}
    </div>
  );
}

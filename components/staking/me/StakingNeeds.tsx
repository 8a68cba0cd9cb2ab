"use client";

import type { Address } from "viem";

import { useChainTime } from "@/hooks/chain/useChainTime";
import { useMyPools } from "@/hooks/staking/useMyPools";
import { useNeedsYou, type Need, type NeedsReport } from "@/hooks/ui/useNeedsYou";
import { sameAddress } from "@/lib/chain/address";
import { getStakePhase } from "@/lib/staking/positions";
import { getPoolStatus } from "@/lib/staking/rewards";
import type { StakerView } from "@/lib/staking/stakerView";
import { countNfts, poolName, RUNWAY_WARNING } from "@/lib/staking/wording";
import { isolate } from "@/lib/text/direction";

type PoolNeed = Omit<Need, "href">;

function findStakerNeeds({ pool, positions, stakedCount }: StakerView, now: bigint): PoolNeed[] {
  const { isClosed } = pool;
  const name = poolName(pool);
  const ready = positions.filter((one) => getStakePhase(one, { now, isClosed }) === "claimable");
  const needs: PoolNeed[] = [];
  if (ready.length > 0) {
    needs.push({
      title: `Claim ${countNfts(ready.length)} from ${isolate(name)}`,
      detail: "Unbonding is over. Unstaked NFTs earn nothing while they wait.",
      action: "Claim",
    });
  }
  if (stakedCount > 0n && getPoolStatus(pool, now) !== "paying") {
    needs.push({
      title: `${isolate(name)} ${isClosed ? "has closed" : "is out of funds"}`,
      detail: `You have ${countNfts(stakedCount)} there, earning nothing.`,
      action: isClosed ? "Unstake" : "Open",
    });
  }
  return needs;
}

function findOwnerNeeds({ pool }: StakerView, now: bigint): PoolNeed[] {
  const { fundsRunOutAt: deadline } = pool;
  const name = poolName(pool);
  const status = getPoolStatus(pool, now);
  if (status === "closed") {
    const title = `Withdraw the unearned funds of ${isolate(name)}`;
    return pool.unearned > 0n ? [{ title, action: "Withdraw" }] : [];
  }
  const fund = { title: `Fund ${isolate(name)}`, action: "Fund" };
  if (status === "dry") return [{ ...fund, detail: "It pays nothing until you do." }];
  const isSoon = deadline !== undefined && deadline - now < RUNWAY_WARNING;
  return isSoon ? [{ ...fund, detail: "Rewards pause when its funds run out.", deadline }] : [];
}

function findNeeds(view: StakerView, account: Address, now: bigint): Need[] {
  const { pool } = view;
  const needs = findStakerNeeds(view, now);
  if (sameAddress(pool.owner, account)) needs.push(...findOwnerNeeds(view, now));
  if (sameAddress(pool.pendingOwner, account)) {
    needs.push({ title: `You have been offered ${isolate(poolName(pool))}`, action: "Review" });
  }
  return needs.map((need) => ({ ...need, href: `/pools/${pool.address}` }));
}

/** Reports what waits on the account in pools. It draws nothing. */
export function StakingNeeds({ account }: { account: Address }): null {
  const { list, views } = useMyPools(account);
  const now = useChainTime();

  let report: NeedsReport = "loading";
  if (views.data && now) report = views.data.flatMap((view) => findNeeds(view, account, now));
  else if (list.errorUpdateCount + views.errorUpdateCount > 0) report = "unavailable";
  useNeedsYou(report);
  return null;
}

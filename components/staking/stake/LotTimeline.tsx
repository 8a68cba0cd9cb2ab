import type { ReactNode } from "react";

import { Time } from "@/components/ui/Time";
import { Timeline } from "@/components/ui/Timeline";
import type { StakePhase, StakePosition } from "@/lib/staking/positions";
import { formatDuration } from "@/lib/text/format";
import type { TimelineItem } from "@/lib/ui/types";

interface LotTimelineProps {
  position: StakePosition;
  phase: StakePhase;
  isClosed: boolean;
}

export function LotTimeline({ position, phase, isClosed }: LotTimelineProps): ReactNode {
  const { stakedAt, unlockAt, unstakedAt, releaseAt } = position;
  const unbonding = isClosed ? 0n : position.unbondingPeriod;
  const items: TimelineItem<ReactNode>[] = [
    { title: "Staked", aside: <Time value={stakedAt} />, state: "done" },
  ];

  if (unlockAt > stakedAt && !isClosed) {
    const isLocked = phase === "locked";
    items.push({
      title: isLocked ? "Unlocks" : "Unlocked",
      aside: <Time value={unlockAt} />,
      detail: isLocked && <Time value={unlockAt} format="relative" />,
      state: isLocked ? "current" : "done",
    });
  }

  if (unstakedAt === 0n) {
    items.push({
      title: "Unstake when you like",
      detail: unbonding === 0n ? "They come back at once." : "Rewards stop then.",
      state: phase === "unlocked" ? "current" : "upcoming",
    });
    if (unbonding > 0n) {
      const aside = formatDuration(unbonding);
      items.push({ title: "Unbond, then claim", aside, state: "upcoming" });
    }
  } else {
    const isWaiting = phase === "unbonding";
    items.push(
      { title: "Unstaked", aside: <Time value={unstakedAt} />, state: "done" },
      {
        title: isWaiting ? "Unbonding ends" : "Ready to claim",
        aside: !isClosed && <Time value={releaseAt} />,
        detail: isWaiting ? <Time value={releaseAt} format="relative" /> : "Your rewards come too.",
        state: "current",
      },
    );
  }
  return <Timeline label="Lock and unbonding" items={items} />;
}

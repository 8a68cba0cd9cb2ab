"use client";

import type { ReactNode } from "react";

import { Badge } from "@/components/ui/Badge";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { getPoolStatus, type PoolStatus } from "@/lib/staking/rewards";
import type { Tone } from "@/lib/ui/types";

const LOOKS: Record<PoolStatus, { tone: Tone; label: string }> = {
  paying: { tone: "good", label: "Paying" },
  dry: { tone: "warn", label: "Out of funds" },
  closed: { tone: "neutral", label: "Closed" },
};

export function PoolStatusBadge({ pool }: { pool: Pool }): ReactNode {
  const { tone, label } = LOOKS[getPoolStatus(pool, usePoolTime(pool))];
  return <Badge tone={tone}>{label}</Badge>;
}

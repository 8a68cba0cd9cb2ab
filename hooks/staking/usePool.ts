import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { getPool, type Pool } from "@/lib/staking/pools";

export function usePool(address: Address | undefined): UseQueryResult<Pool> {
  return useChainRead(
    ["pool", address?.toLowerCase()],
    address && ((client) => getPool(client, { address })),
  );
}

/** The chain's ticking time, never before the block that the pool was read at. */
export function usePoolTime({ blockTime }: Pick<Pool, "blockTime">): bigint {
  const now = useChainTime();
  return now !== undefined && now > blockTime ? now : blockTime;
}

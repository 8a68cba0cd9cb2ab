import type { UseQueryResult } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Address } from "viem";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { getHoldings, type Connection } from "@/lib/access/connection";
import { getChainHead } from "@/lib/chain/time";

/** A date has passed once a block says so. Until then, it is asked this many seconds apart. */
const OVERDUE_STEP = 5n;

/** An account's connections, read again as each of their dates passes, block or no block. */
export function useHoldings(
  accessId: bigint,
  account: Address | undefined,
): UseQueryResult<Connection[]> {
  const ref = useAccessRef(accessId);
  const query = useChainRead(
    ["holdings", accessId, account?.toLowerCase()],
    account &&
      (async (client) => {
        const { now } = await getChainHead(client);
        return getHoldings(client, { ...ref, account, now });
      }),
  );

  const now = useChainTime();
  const { data, refetch } = query;
  const overdueAt =
    now && data?.some((one) => hasDatePassed(one, now)) ? now / OVERDUE_STEP : undefined;
  useEffect(() => {
    if (overdueAt) void refetch({ cancelRefetch: false });
  }, [overdueAt, refetch]);
  return query;
}

function hasDatePassed({ asOf, state, turn }: Connection, now: bigint): boolean {
  const dates = [state.start, state.end, turn.opensAt, turn.deadline ?? 0n];
  return dates.some((date) => asOf < date && date <= now);
}

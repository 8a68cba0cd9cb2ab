import { skipToken, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useLookup } from "@/hooks/chain/useLookup";
import { getEarnings } from "@/lib/access/money";
import type { ConnectionRow, EarningsReport } from "@/lib/access/rows";
import { findEarning } from "@/lib/access/settling";
import { readTakings } from "@/lib/access/takings";
import {
  SETTLE_BATCH_SIZE,
  type Access,
  type ConnectionName,
  type CurrencyAmount,
} from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { fetchAllRows, fetchIndex, IndexUnavailableError } from "@/lib/indexer/client";
import type { AsJson } from "@/lib/indexer/page";

const REPORT_REFRESH_MS = 20_000;

/** Settled earnings, from the chain. */
export function useEarnings(accessId: bigint): UseQueryResult<CurrencyAmount[]> {
  const ref = useAccessRef(accessId);
  return useChainRead(["earnings", accessId], (client) => getEarnings(client, ref));
}

export function useTakings(
  accessId: bigint,
): UseQueryResult<Awaited<ReturnType<typeof readTakings>>> {
  const ref = useAccessRef(accessId);
  return useChainRead(["takings", accessId], async (client) =>
    readTakings(client, { ...ref, now: (await getChainHead(client)).now }),
  );
}

export interface DatedReport {
  report: AsJson<EarningsReport>;
  asOf: bigint;
}

/** The indexer's income and unsettled streams, with the time that they were worked out for. */
export function useEarningsReport(accessId: bigint): UseQueryResult<DatedReport> {
  const asOf = useChainTime();
  const path = `accesses/${accessId}/earnings`;
  return useQuery({
    queryKey: ["index", path],
    queryFn: asOf
      ? async () => ({ asOf, report: await fetchIndex<DatedReport["report"]>(path, { now: asOf }) })
      : skipToken,
    refetchInterval: REPORT_REFRESH_MS,
  });
}

/**
 * Which connections to settle before withdrawing. The chain's roster never lags, so it serves a small access.
 * For a large one the indexer is quicker and knows who has waited longest, and the roster stands in.
 */
export function useDueConnections(
  access: Access,
  currency: Address,
): UseQueryResult<ConnectionName[]> {
  const ref = useAccessRef(access.id);
  return useLookup<ConnectionName[]>(["due", access.id, currency], async (client) => {
    const { now } = await getChainHead(client);
    const search = { ...ref, roles: access.roles, currency, now };
    if (access.rosterLength <= SETTLE_BATCH_SIZE) return findEarning(client, search);
    try {
      const path = `accesses/${access.id}/connections`;
      const rows = await fetchAllRows<AsJson<ConnectionRow>>(path, {
        filter: "due",
        currency,
        now,
      });
      // One that has merely lapsed brings in nothing, and closing it would cost the holder gas.
      return rows.filter(({ model, held }) => model === "stream" || BigInt(held) > 0n);
    } catch (error) {
      if (!(error instanceof IndexUnavailableError)) throw error;
      return findEarning(client, search);
    }
  });
}

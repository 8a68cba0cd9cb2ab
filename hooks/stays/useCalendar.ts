import { type QueryClient, useQuery, type UseQueryResult } from "@tanstack/react-query";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import type { Stay } from "@/lib/access/options";
import { askGate, GateError } from "@/lib/http/api";
import {
  type Availability,
  findBooked,
  getAvailability,
  getSeasons,
  type Season,
} from "@/lib/sales/calendar";
import { overlapsOf, type Span } from "@/lib/sales/units";
import { blockSpans } from "@/lib/stays/elsewhere";

function askElsewhere(accessId: bigint): { queryKey: string[]; queryFn: () => Promise<Span[]> } {
  return {
    queryKey: ["elsewhere", `${accessId}`],
    queryFn: async () => (await askGate(`access/${accessId}/elsewhere`)).spans,
  };
}

/** What is taken on the host's other calendars. */
export function useElsewhere(accessId: bigint): UseQueryResult<Span[]> {
  return useQuery(askElsewhere(accessId));
}

/** The last look before paying. A server that is down stops no payment, and the host hears of any clash. */
export async function confirmFree(
  queryClient: QueryClient,
  accessId: bigint,
  span: Span,
): Promise<void> {
  const taken = await queryClient
    .fetchQuery({ ...askElsewhere(accessId), staleTime: 0, retry: false })
    .catch(() => []);
  if (overlapsOf([span], taken).length > 0)
    throw new GateError(
      409,
      "These dates have just been booked on another site. Nothing was paid. Choose others.",
    );
}

/** The chain's calendar, with what is taken elsewhere as blocked. */
export function useAvailability(
  accessId: bigint,
  stay: Stay | undefined,
  span: Span | undefined,
): UseQueryResult<Availability> {
  const ref = useAccessRef(accessId);
  const elsewhere = useElsewhere(accessId).data ?? [];
  return useChainRead(
    ["availability", accessId, span, elsewhere],
    stay &&
      span &&
      (async (client) =>
        blockSpans(await getAvailability(client, { ...ref, stay, span }), elsewhere)),
  );
}

/** The parts of these spans that somebody has booked. */
export function useBooked(
  accessId: bigint,
  stay: Stay,
  spans: readonly Span[],
): UseQueryResult<Span[]> {
  const ref = useAccessRef(accessId);
  return useChainRead(["booked", accessId, spans], (client) =>
    findBooked(client, { ...ref, stay, spans }),
  );
}

export function useSeasons(
  accessId: bigint,
  role: number | undefined,
): UseQueryResult<readonly Season[]> {
  const ref = useAccessRef(accessId);
  return useChainRead(
    ["seasons", accessId, role],
    role !== undefined && ((client) => getSeasons(client, { ...ref, role })),
  );
}

import type { UseQueryResult } from "@tanstack/react-query";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import type { Stay } from "@/lib/access/options";
import {
  findBooked,
  getAvailability,
  getSeasons,
  type Availability,
  type Season,
} from "@/lib/sales/calendar";
import type { Span } from "@/lib/sales/units";

export function useAvailability(
  accessId: bigint,
  stay: Stay | undefined,
  span: Span | undefined,
): UseQueryResult<Availability> {
  const ref = useAccessRef(accessId);
  return useChainRead(
    ["availability", accessId, span],
    stay && span && ((client) => getAvailability(client, { ...ref, stay, span })),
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

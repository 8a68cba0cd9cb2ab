import type { UseQueryResult } from "@tanstack/react-query";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { getOffer } from "@/lib/access/access";
import type { Offer } from "@/lib/access/types";

export function useOffer(accessId: bigint, role: number): UseQueryResult<Offer> {
  const ref = useAccessRef(accessId);
  return useChainRead(["offer", accessId, role], (client) => getOffer(client, { ...ref, role }));
}

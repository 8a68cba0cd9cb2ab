import type { UseQueryResult } from "@tanstack/react-query";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getAccess } from "@/lib/access/access";
import type { Access, AccessRef } from "@/lib/access/types";

/** What every action on an access starts with. */
export function useAccessRef(accessId: bigint): AccessRef {
  return { contracts: useDeployment().contracts, accessId };
}

/** The data is undefined if the access was never minted, or has been unwrapped. */
export function useAccess(accessId: bigint): UseQueryResult<Access | undefined> {
  const ref = useAccessRef(accessId);
  return useChainRead(["access", accessId], (client) => getAccess(client, ref));
}

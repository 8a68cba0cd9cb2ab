import type { UseQueryResult } from "@tanstack/react-query";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getBackedToken, type BackedToken } from "@/lib/backed/reads";

/** A backed NFT with its accessors. Null once it is burnt, or if it was never minted. */
export function useBackedToken(id: bigint): UseQueryResult<BackedToken | null> {
  const address = useDeployment().contracts.BackedNFT;
  return useChainRead(
    ["backedToken", id],
    async (client) => (await getBackedToken(client, { address, id })) ?? null,
  );
}

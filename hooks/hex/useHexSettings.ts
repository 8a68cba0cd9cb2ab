import type { UseQueryResult } from "@tanstack/react-query";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getHexSettings, type HexSettings } from "@/lib/hex/reads";

/** Stays pending on a network without HEX. */
export function useHexSettings(): UseQueryResult<HexSettings> {
  const address = useDeployment().contracts.HexTransferable;
  return useChainRead(
    ["hexSettings"],
    address && ((client) => getHexSettings(client, { address })),
  );
}

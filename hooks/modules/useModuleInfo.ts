import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getModuleInfo, type ModuleInfo } from "@/lib/modules";

/** What the module at an address is and holds. Null if no module is there. */
export function useModuleInfo(address: Address | undefined): UseQueryResult<ModuleInfo | null> {
  const factory = useDeployment().contracts.ModuleFactory;
  return useChainRead(
    ["module", address?.toLowerCase()],
    address && (async (client) => (await getModuleInfo(client, { address, factory })) ?? null),
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getModuleAddresses, getModuleInfo, type ModuleSummary } from "@/lib/modules";

const LATEST = 20;

/** The latest modules that an account created, from the chain: for when the indexer is down. */
export function useCreatedModules(creator: Address | undefined): UseQueryResult<ModuleSummary[]> {
  const factory = useDeployment().contracts.ModuleFactory;
  return useChainRead(
    ["createdModules", creator],
    creator &&
      (async (client) => {
        const query = { address: factory, creator, limit: LATEST };
        const { items } = await getModuleAddresses(client, query);
        const modules = await Promise.all(
          items.map((address) => getModuleInfo(client, { address, factory })),
        );
        return modules.filter((found) => found !== undefined && found.kind !== "custom");
      }),
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/useChainRead";
import { useDeployment } from "@/hooks/useDeployment";
import {
  getCreatedModuleCount,
  getCreatedModules,
  getModuleInfo,
  type ModuleSummary,
} from "@/lib/modules";

const LATEST = 20n;

/** The latest modules that an account created, from the chain: for when the indexer is down. */
export function useCreatedModules(creator: Address | undefined): UseQueryResult<ModuleSummary[]> {
  const factory = useDeployment().contracts.ModuleFactory;
  return useChainRead(
    ["createdModules", creator],
    creator &&
      (async (client) => {
        const query = { address: factory, creator };
        const count = await getCreatedModuleCount(client, query);
        const offset = count > LATEST ? count - LATEST : 0n;
        const addresses = await getCreatedModules(client, { ...query, offset, limit: LATEST });
        const modules = await Promise.all(
          addresses.map((address) => getModuleInfo(client, { address, factory })),
        );
        return modules.filter((found) => found !== null && found.kind !== "custom").reverse();
      }),
  );
}

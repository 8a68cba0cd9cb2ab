import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getOffer } from "@/lib/access/access";
import type { RoleRow } from "@/lib/access/rows";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { AsJson } from "@/lib/indexer/page";

/** How many of these roles wait for their operator's acceptance. */
export function useAwaitedRoles(
  account: Address,
  roles: AsJson<RoleRow>[] | undefined,
): UseQueryResult<number> {
  const { contracts } = useDeployment();
  const operated = roles
    ?.filter(({ model }) => model === "operator")
    .map(({ accessId, role }) => ({ accessId: BigInt(accessId), role }));
  return useChainRead(
    ["awaitedRoles", account, operated],
    operated &&
      (async (client) => {
        const offers = operated.map((one) =>
          unlessReverted(getOffer(client, { contracts, ...one })),
        );
        return (await Promise.all(offers)).filter((offer) => offer?.awaitsOperator).length;
      }),
  );
}

import type { Address } from "viem";

import { useChainRead } from "@/hooks/useChainRead";
import { useDeployment } from "@/hooks/useDeployment";
import { getOffer } from "@/lib/access/access";
import type { RoleRow } from "@/lib/access/rows";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { AsJson } from "@/lib/indexer/page";

/** How many of these roles wait for their operator's acceptance. Undefined while that is read. */
export function useAwaitedRoles(
  account: Address,
  roles: AsJson<RoleRow>[] | undefined,
): number | undefined {
  const { contracts } = useDeployment();
  const operated = roles
    ?.filter(({ model }) => model === "operator")
    .map(({ accessId, role }) => ({ accessId: BigInt(accessId), role }));
  const { data, errorUpdateCount } = useChainRead(
    ["awaitedRoles", account, operated],
    operated &&
      (async (client) => {
        const offers = operated.map((one) =>
          unlessReverted(getOffer(client, { contracts, ...one })),
        );
        return (await Promise.all(offers)).filter((offer) => offer?.awaitsOperator).length;
      }),
  );
  return data ?? (errorUpdateCount > 0 ? 0 : undefined);
}

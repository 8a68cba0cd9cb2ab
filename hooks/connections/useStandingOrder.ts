import type { UseQueryResult } from "@tanstack/react-query";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import type { Connection } from "@/lib/access/connection";
import { getStandingOrder, type StandingOrder } from "@/lib/sales/orders";

export function useStandingOrder(
  accessId: bigint,
  connection: Pick<Connection, "account" | "number" | "role">,
): UseQueryResult<StandingOrder | undefined> {
  const ref = useAccessRef(accessId);
  const { account, number, role } = connection;
  return useChainRead(["standingOrder", accessId, account.toLowerCase(), number, role], (client) =>
    getStandingOrder(client, { ...ref, connection }),
  );
}

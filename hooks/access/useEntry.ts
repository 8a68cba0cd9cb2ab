import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { getEntry, type Entry, type EntryRequest } from "@/lib/access/entry";
import { isFree } from "@/lib/access/seats";
import { getChainHead } from "@/lib/chain/time";

/** Whether and how an account can join a role. Without an account, what would stop anyone. */
export function useEntry(
  request: Omit<EntryRequest, "contracts" | "now"> & { account: Address | undefined },
): UseQueryResult<Entry> {
  const { access, offer, account, holdings, leaving } = request;
  const { contracts } = useAccessRef(access.id);
  const standing = [
    holdings.map(isFree),
    leaving?.number,
    leaving?.state.held === 0n,
    leaving?.cover,
    request.hasLink,
  ];
  return useChainRead(
    ["entry", account, { ...access, uri: "" }, offer, standing],
    async (client) => {
      const { now } = await getChainHead(client);
      return getEntry(client, { ...request, contracts, now });
    },
    { keepPrevious: true },
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import type { ConnectionRef } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";

/** What ending a connection now would come to, by `quoteLeaving` or `quoteRemoval`. */
export function usePartingQuote<Quote>(
  action: "leave" | "remove",
  ref: ConnectionRef,
  quote: (client: PublicClient, request: ConnectionRef & { now: bigint }) => Promise<Quote>,
): UseQueryResult<Quote> {
  return useChainRead(["parting", action, ref.accessId, ref.account, ref.number], async (client) =>
    quote(client, { ...ref, now: (await getChainHead(client)).now }),
  );
}

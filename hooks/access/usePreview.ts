import type { UseQueryResult } from "@tanstack/react-query";

import { useChainRead } from "@/hooks/useChainRead";
import { previewConnection, type Preview } from "@/lib/access/preview";
import type { ConnectionRef } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";

/** What ending a connection now would pay out. */
export function usePreview(
  ref: ConnectionRef,
  action: "leave" | "remove",
): UseQueryResult<Preview> {
  return useChainRead(["preview", ref.accessId, ref.account, action], async (client) => {
    const { now } = await getChainHead(client);
    return previewConnection(client, { ...ref, action, now });
  });
}

import { useQueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import { useConfig } from "wagmi";

import { refreshAll } from "@/hooks/chain/queryClient";
import { useAppConfig, useChainClient } from "@/hooks/config/useAppConfig";
import type { Tab } from "@/hooks/write/types";
import { writeStore } from "@/hooks/write/writeStore";

/** What the write path needs of this page. */
export function useTab(): Tab {
  const { chain, knownTokens, deployment } = useAppConfig();
  const client = useChainClient();
  const queryClient = useQueryClient();
  const wagmi = useConfig();
  const multiSend = deployment.contracts.SafeMultiSend;

  return useMemo(
    () => ({
      store: writeStore,
      chainId: chain.id,
      client,
      knownTokens,
      refresh: () => refreshAll(queryClient),
      getWallet: async () => {
        const { openWallet } = await import("@/hooks/write/runWrite");
        return openWallet(wagmi, multiSend);
      },
    }),
    [chain.id, client, knownTokens, queryClient, wagmi, multiSend],
  );
}

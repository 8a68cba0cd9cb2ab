import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { useConfig } from "wagmi";

import { useAppConfig, useChainClient } from "@/hooks/useAppConfig";
import { findWrite, loadPendingWrites, startWrite } from "@/hooks/write/writeStore";

/** Picks up the transactions that were out when a page was last closed. */
export function useResumeWrites(): void {
  const { chain, knownTokens } = useAppConfig();
  const client = useChainClient();
  const queryClient = useQueryClient();
  const wagmi = useConfig();

  useEffect(() => {
    for (const record of loadPendingWrites(chain.id)) {
      if (findWrite(record.id)) continue;
      const signal = startWrite(record);
      void import("@/hooks/write/runWrite").then(({ resumeWrite }) =>
        resumeWrite({ record, signal, client, queryClient, wagmi, knownTokens }),
      );
    }
  }, [chain.id, client, queryClient, wagmi, knownTokens]);
}

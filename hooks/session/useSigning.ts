import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import type { Account, Chain, Client, Transport } from "viem";
import { useConfig } from "wagmi";
import { getConnectorClient } from "wagmi/actions";

import { useAppConfig } from "@/hooks/config/useAppConfig";
import { GateError } from "@/lib/http/api";

/** Asks the connected wallet for a signature. A failure's message is a sentence for the person. */
export function useSigning<T>(
  sign: (wallet: Client<Transport, Chain, Account>) => Promise<T>,
): UseMutationResult<T, Error, void> {
  const { chain } = useAppConfig();
  const wagmi = useConfig();
  return useMutation({
    networkMode: "always",
    async mutationFn() {
      try {
        return await sign(await getConnectorClient(wagmi, { chainId: chain.id }));
      } catch (cause) {
        if (cause instanceof GateError) throw cause;
        const { explainError } = await import("@/lib/errors/explainError");
        throw new Error(await explainError(cause), { cause });
      }
    },
  });
}

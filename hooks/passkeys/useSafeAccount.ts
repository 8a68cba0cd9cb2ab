import { useMutation, type UseMutationResult, type UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";
import { useAccount, useConfig } from "wagmi";
import { connect } from "wagmi/actions";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { isRejection } from "@/lib/chain/rpcFailure";
import {
  recallSession,
  rememberSession,
  SAFE_CONNECTOR_ID,
  type SafeSession,
} from "@/lib/passkeys/remembered";

/** The Safe that the app acts as, if it does. */
export function useSafeSession(): SafeSession | undefined {
  const { account } = useWallet();
  return useAccount().connector?.id === SAFE_CONNECTOR_ID && account ? recallSession() : undefined;
}

export function useOwners(safe: Address | undefined): UseQueryResult<readonly Address[]> {
  return useChainRead(
    ["owners", safe],
    safe && (async (client) => (await import("@/lib/safe/safe")).getOwners(client, safe)),
  );
}

/** Makes a Safe the connected account. A failure's message is a sentence for the person. */
export function useOpenSafe<Input>(
  open: (input: Input) => Promise<SafeSession>,
): UseMutationResult<void, Error, Input> {
  const wagmi = useConfig();
  return useMutation({
    networkMode: "always",
    async mutationFn(input) {
      try {
        rememberSession(await open(input));
        const connector = wagmi.connectors.find(({ id }) => id === SAFE_CONNECTOR_ID);
        if (connector) await connect(wagmi, { connector });
      } catch (cause) {
        if (isRejection(cause))
          throw new Error("The passkey's prompt was closed, and nothing has changed.", { cause });
        const { explainError } = await import("@/lib/errors/explainError");
        throw new Error(await explainError(cause), { cause });
      }
    },
  });
}

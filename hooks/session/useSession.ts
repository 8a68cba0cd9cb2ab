import {
  type QueryClient,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";

import { useWallet } from "@/hooks/chain/useWallet";
import { dropKept } from "@/lib/browser/keptForSession";
import { sameAddress } from "@/lib/chain/address";
import { askGate } from "@/lib/http/api";
import type { Session } from "@/lib/session/schemas";

const KEY = ["session"];

/** Whom the server takes this browser for. That may not be the wallet's current account. */
export function useSession(): UseQueryResult<Session> {
  return useQuery({ queryKey: KEY, queryFn: () => askGate("session") });
}

/** Whether this browser is signed in as the wallet's current account. */
export function useIsSignedIn(): boolean {
  const { account } = useWallet();
  return sameAddress(useSession().data?.account, account);
}

/** Also forgets all that the last session was shown. */
export function setSession(queryClient: QueryClient, session: Session): void {
  queryClient.setQueryData(KEY, session);
  queryClient.removeQueries({ queryKey: ["gate"] });
}

export function useSignOut(): UseMutationResult<void, Error, void> {
  const queryClient = useQueryClient();
  return useMutation({
    networkMode: "always",
    async mutationFn() {
      // This comes first, since it needs no network.
      await dropKept();
      await queryClient.resetQueries({ queryKey: ["kept"] });
      setSession(queryClient, await askGate("session", "DELETE"));
    },
  });
}

import { useQueryClient, type UseMutationResult } from "@tanstack/react-query";

import { setSession } from "@/hooks/session/useSession";
import { useSigning } from "@/hooks/session/useSigning";
import { GateError } from "@/lib/http/api";

const NO_COOKIES =
  "Signing in needs a cookie, and this browser blocks them. Allow them for this site.";

/** Signs this browser in as the wallet's account. */
export function useSignIn(): UseMutationResult<void, Error, void> {
  const queryClient = useQueryClient();
  return useSigning(async (wallet) => {
    if (!navigator.cookieEnabled) throw new GateError(401, NO_COOKIES);
    const { signIn } = await import("@/lib/session/signIn");
    setSession(queryClient, await signIn(wallet));
  });
}

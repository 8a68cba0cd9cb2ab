import type { Address } from "viem";

import type { UseQueryResult } from "@tanstack/react-query";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import type { GuestDetails } from "@/lib/door/schemas";
import { askGate } from "@/lib/http/api";

/** What the holder may know of these guests, once this browser is signed in. */
export function useGuestDetails(
  accessId: bigint,
  accounts: readonly Address[],
): UseQueryResult<GuestDetails> {
  const path = `access/${accessId}/guests` as const;
  return useGateQuery(
    path,
    useIsSignedIn() && (() => askGate(path, "POST", { accounts: [...accounts] })),
    [accounts],
  );
}

import { skipToken, useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";

import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { setSession, useIsSignedIn } from "@/hooks/session/useSession";
import { dropKept, keep, recall } from "@/lib/browser/keptForSession";
import { sameAddress } from "@/lib/chain/address";
import { MAX_LATE_ENTRIES } from "@/lib/door/door";
import { expiryOf, type KeptList } from "@/lib/door/offline";
import { OwnEntries } from "@/lib/door/ownEntries";
import { askGate, hasStatus } from "@/lib/http/api";
import { inBatches } from "@/lib/tx/batches";

const REFRESH_MS = 60_000;
const RETRY_MS = 5_000;

export interface DoorState {
  /** The newest that this device has, whether or not the server answers. */
  list: KeptList | undefined;
  isLoading: boolean;
  /** The asking for a newer one. */
  refresh: UseQueryResult<unknown>;
  entries: OwnEntries;
}

/** Keeps a door's list on this device, and sends its entries whenever the server can be reached. */
export function useDoorList(accessId: bigint): DoorState {
  const queryClient = useQueryClient();
  const { chainId, contracts } = useDeployment();
  const [{ account }, isSignedIn] = [useWallet(), useIsSignedIn()];
  const key = ["latchkey.door", chainId, contracts.AccessRegistry, accessId].join(".");
  const entries = useMemo(() => new OwnEntries(key), [key]);

  const kept = useQuery({
    queryKey: ["kept", key],
    queryFn: async () => (await recall<KeptList>(key)) ?? null,
    networkMode: "always",
    staleTime: Infinity,
    structuralSharing: false,
  });
  // With no network there may be no wallet yet. Another account than its own is never shown the list.
  const list =
    kept.data && (!account || sameAddress(account, kept.data.keeper)) ? kept.data : undefined;

  async function renew(): Promise<number> {
    try {
      for (const items of inBatches(entries.listUnsent(), MAX_LATE_ENTRIES)) {
        await askGate(`access/${accessId}/entries`, "POST", { items });
        entries.markSent(items);
      }
      const askedAt = Date.now();
      const next = { ...(await askGate(`access/${accessId}/door/list`, "POST")), askedAt };
      await (next.guests.length > 0 ? keep(key, next, expiryOf(next)) : dropKept(key));
      queryClient.setQueryData(["kept", key], next);
      entries.forgetBefore(askedAt);
      return askedAt;
    } catch (error) {
      if (hasStatus(error, 401, 403, 404)) {
        await dropKept(key);
        queryClient.setQueryData(["kept", key], null);
      }
      if (hasStatus(error, 401)) setSession(queryClient, { account: null });
      throw error;
    }
  }

  const refresh = useQuery({
    queryKey: ["doorRefresh", key, account, isSignedIn],
    queryFn: kept.isSuccess && (isSignedIn || list) ? renew : skipToken,
    refetchInterval: ({ state }) => (hasStatus(state.error, 0, 503) ? RETRY_MS : REFRESH_MS),
    networkMode: "always",
    retry: false,
    refetchOnReconnect: "always",
    gcTime: 0,
  });

  // A door that stays open with no network drops its list too, once the event is over.
  useEffect(() => {
    if (!list?.guests.length) return;
    const timer = setTimeout(
      () => {
        void dropKept(key);
        queryClient.setQueryData(["kept", key], { ...list, guests: [] });
      },
      expiryOf(list) - Date.now(),
    );
    return () => clearTimeout(timer);
  }, [list, key, queryClient]);

  return { list, isLoading: kept.isPending, refresh, entries };
}

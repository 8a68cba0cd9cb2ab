import { skipToken, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useDebounced } from "@/hooks/browser/useDebounced";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { sameAddress } from "@/lib/chain/address";

const STALE_MS = 600_000;

/** An account's ENS name or, in the demo, a name such as "Holder". */
export function useAccountName(address: Address | undefined): string | undefined {
  const { namedAccounts, ensRpcUrl: rpcUrl, chain } = useAppConfig();
  const { data } = useQuery({
    queryKey: ["ensName", address?.toLowerCase()],
    queryFn:
      rpcUrl && address
        ? async () =>
            (await (
              await import("@/lib/chain/ens")
            ).findEnsName({ rpcUrl, chainId: chain.id }, address)) ?? null
        : skipToken,
    staleTime: STALE_MS,
  });
  return data ?? namedAccounts.find((named) => sameAddress(named.address, address))?.name;
}

/** Finds where a name leads. Undefined where there is no ENS. */
export function useResolveName(): ((name: string) => Promise<Address | undefined>) | undefined {
  const { ensRpcUrl: rpcUrl, chain } = useAppConfig();
  if (!rpcUrl) return undefined;
  return async (name) =>
    (await import("@/lib/chain/ens")).resolveEnsName({ rpcUrl, chainId: chain.id }, name);
}

/** Where a typed name leads: null if nowhere. Undefined for a text that is no name, and where there is no ENS. */
export function useTypedName(text: string): UseQueryResult<Address | null> | undefined {
  const resolveName = useResolveName();
  const name = text.trim();
  const isName = resolveName !== undefined && /^[^\s.]+(\.[^\s.]+)+$/.test(name);
  const isSettled = useDebounced(name) === name;
  const query = useQuery({
    queryKey: ["ensAddress", name],
    queryFn: isName && isSettled ? async () => (await resolveName(name)) ?? null : skipToken,
  });
  return isName ? query : undefined;
}

import { useQuery } from "@tanstack/react-query";

import { useAppConfig } from "@/hooks/config/useAppConfig";
import { askGate } from "@/lib/http/api";
import type { Policy } from "@/lib/policy/policy";

/** What this site leaves off its pages. Nothing waits for it, so that a server that is down stops no payment. */
export function usePolicy(): Policy {
  const { data } = useQuery({
    queryKey: ["hidden"],
    queryFn: () => askGate("hidden"),
    staleTime: 30_000,
  });
  return { sellers: useAppConfig().sellers, hidden: data?.items ?? [] };
}

import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";

import { useAppConfig } from "@/hooks/config/useAppConfig";
import { resolveLink } from "@/lib/metadata/gateways";
import {
  decodeJsonUri,
  loadMetadata,
  toMetadata,
  type TokenMetadata,
} from "@/lib/metadata/metadata";

/** What a token's URI says. Undefined while a linked file loads, and for one that can't be read. */
export function useMetadata(uri: string | undefined): TokenMetadata | undefined {
  const { gateways } = useAppConfig();
  const inline = useMemo(() => toMetadata(decodeJsonUri(uri ?? ""), gateways), [uri, gateways]);
  const link = resolveLink(uri, gateways);
  const { data } = useQuery({
    queryKey: ["metadata", link],
    queryFn: link ? async () => (await loadMetadata(link, gateways)) ?? null : skipToken,
    staleTime: 300_000,
    retry: 2,
  });
  return inline ?? data ?? undefined;
}

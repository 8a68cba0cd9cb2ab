import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";

import { decodeMetadata, loadMetadata, type TokenMetadata } from "@/lib/metadata/metadata";
import { safeLink } from "@/lib/text/url";

/** What a token's URI says. Undefined while an https one loads, and for one that can't be read. */
export function useMetadata(uri: string | undefined): TokenMetadata | undefined {
  const inline = useMemo(() => (uri ? decodeMetadata(uri) : undefined), [uri]);
  const link = safeLink(uri);
  const { data } = useQuery({
    queryKey: ["metadata", link],
    queryFn: link ? async () => (await loadMetadata(link)) ?? null : skipToken,
    staleTime: 300_000,
  });
  return inline ?? data ?? undefined;
}

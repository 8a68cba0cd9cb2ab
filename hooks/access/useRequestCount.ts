import { useIndex } from "@/hooks/indexer/useIndex";
import type { AccessRow } from "@/lib/access/rows";
import type { Access } from "@/lib/access/types";
import type { AsJson, Page } from "@/lib/indexer/page";

/** How many requests wait for the holder's answer. Undefined while lists are unavailable. */
export function useRequestCount({ id, holder }: Access): number | undefined {
  return useIndex<Page<AsJson<AccessRow>>>("accesses", { id, holder }).data?.items[0]?.requests;
}

import { useIndex } from "@/hooks/useIndex";
import type { AccessRow } from "@/lib/access/rows";
import type { Access } from "@/lib/access/types";
import type { AsJson } from "@/lib/page";

/** How many requests wait for the holder's answer. Undefined while lists are unavailable. */
export function useRequestCount({ id }: Pick<Access, "id">): number | undefined {
  return useIndex<AsJson<Pick<AccessRow, "requests">>>(`accesses/${id}/summary`).data?.requests;
}

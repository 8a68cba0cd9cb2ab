import { useRemembered } from "@/hooks/browser/useRemembered";
import { indexUrl, type IndexParams } from "@/lib/indexer/client";

/** The page that a list is on, from 0. Back returns to it, however much time has passed. */
export function usePage(list: string, params?: IndexParams): [number, (page: number) => void] {
  return useRemembered<number>(indexUrl(list, { ...params, now: undefined }), 0);
}

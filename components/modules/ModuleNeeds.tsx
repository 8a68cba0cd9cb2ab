"use client";

import type { Address } from "viem";

import { useIndex } from "@/hooks/indexer/useIndex";
import { useNeedsYou } from "@/hooks/ui/useNeedsYou";
import type { Page } from "@/lib/indexer/page";
import type { ModuleSummary } from "@/lib/modules";

/** Offers of modules, as one item: anyone can make any number of them. */
export function ModuleNeeds({ account }: { account: Address }): null {
  const { data, errorUpdateCount } = useIndex<Page<ModuleSummary>>("modules", {
    pendingOwner: account,
  });
  const waiting = errorUpdateCount > 0 ? "unavailable" : "loading";
  const need = {
    title: data?.items.length === 1 ? "A module is offered to you" : "Modules are offered to you",
    detail: "Unless you accept, nothing changes.",
    href: "/modules",
    action: "Review",
  };
  useNeedsYou(data ? data.items.slice(0, 1).map(() => need) : waiting);
  return null;
}

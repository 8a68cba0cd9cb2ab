"use client";

import { Blocks, ListChecks, ListX, Percent } from "lucide-react";
import type { ReactNode } from "react";
import { zeroAddress } from "viem";

import { contentsOf, kindOf, nameOf, type AnyModule } from "@/components/modules/describe";
import { AddressLabel } from "@/components/ui/AddressLabel";

const ICONS = { list: ListChecks, blockList: ListX, rates: Percent, custom: Blocks };

/** A module in brief. Names are not unique, so its owner, or else its address, goes with it. */
export function ModuleLine({
  module: found,
  title,
}: {
  module: AnyModule;
  title?: ReactNode;
}): ReactNode {
  const Icon = ICONS[found.kind === "list" && !found.isInclusive ? "blockList" : found.kind];
  return (
    <span className="flex min-w-0 flex-1 items-start gap-3 text-left text-sm">
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent">
        <Icon aria-hidden className="size-4" />
      </span>
      <span className="min-w-0">
        <span className="block font-medium wrap-anywhere">{title ?? nameOf(found)}</span>
        <span className="block text-[13px] font-normal text-muted">
          {kindOf(found)} · {contentsOf(found)} ·{" "}
          {found.kind === "custom" || found.owner === zeroAddress ? (
            <span className="whitespace-nowrap">
              {found.kind !== "custom" && "frozen, "}at{" "}
              <AddressLabel address={found.address} copy={false} />
            </span>
          ) : (
            <span className="whitespace-nowrap">
              by <AddressLabel address={found.owner} copy={false} />
            </span>
          )}
        </span>
      </span>
    </span>
  );
}

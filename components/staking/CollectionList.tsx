"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { CollectionName } from "@/components/nfts/CollectionName";
import { AddressLabel } from "@/components/ui/AddressLabel";

interface CollectionListProps {
  collections: readonly Address[];
  action?: (collection: Address) => ReactNode;
}

/** Each name has its address beside it, since anyone can give a collection any name. */
export function CollectionList({ collections, action }: CollectionListProps): ReactNode {
  if (collections.length === 0) return null;
  return (
    <ul aria-label="Collections" className="space-y-2 text-sm">
      {collections.map((address) => (
        <li key={address} className="flex items-center justify-between gap-3">
          <span className="flex min-w-0 flex-wrap items-center gap-x-2">
            <span className="min-w-0 font-medium">
              <CollectionName address={address} />
            </span>
            <AddressLabel address={address} className="text-muted" />
          </span>
          {action?.(address)}
        </li>
      ))}
    </ul>
  );
}

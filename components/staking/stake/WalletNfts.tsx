"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { CollectionName } from "@/components/nfts/CollectionName";
import { NftGrid } from "@/components/nfts/NftGrid";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import type { OwnedNfts } from "@/lib/nfts/nfts";
import { countNfts } from "@/lib/staking/wording";

interface WalletNftsProps {
  collection: Address;
  owned: UseQueryResult<OwnedNfts>;
  /** Those that were found, and those that were typed in. */
  ids: readonly bigint[];
  selected: readonly bigint[];
  onChange: (selected: readonly bigint[]) => void;
}

export function WalletNfts({ owned, ...grid }: WalletNftsProps): ReactNode {
  const { collection, ids, selected, onChange } = grid;
  const isAll = selected.length === ids.length;
  return (
    <div className="space-y-3">
      <QueryState query={owned} loading={<Loading rows={1} />}>
        {({ balance }) => (
          <div className="flex items-baseline justify-between gap-4 text-sm">
            <p className="min-w-0 text-muted">
              You have {balance === 0n ? "no NFTs" : countNfts(balance)} from{" "}
              <CollectionName address={collection} /> in your wallet.
              {balance > ids.length && ` We found ${ids.length}: add others by their number.`}
            </p>
            {ids.length > 1 && (
              <button
                type="button"
                className="link shrink-0"
                onClick={() => onChange(isAll ? [] : ids)}
              >
                {isAll ? "Select none" : "Select all"}
              </button>
            )}
          </div>
        )}
      </QueryState>
      {ids.length > 0 && <NftGrid label="NFTs in your wallet" {...grid} />}
    </div>
  );
}

"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import { erc721Abi, type Address } from "viem";

import { Pager } from "@/components/ui/Pager";
import { Picture } from "@/components/ui/Picture";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { formatNftId } from "@/lib/nfts/tokenId";

const PAGE_SIZE = 24;

interface NftGridProps {
  label: string;
  collection: Address;
  ids: readonly bigint[];
  /** Leave both out for pictures that can't be picked. */
  selected?: readonly bigint[];
  onChange?: (selected: bigint[]) => void;
}

/** NFTs as pictures, of which any number can be picked. */
export function NftGrid({
  label,
  collection,
  ids,
  selected = [],
  onChange,
}: NftGridProps): ReactNode {
  const [asked, setPage] = useState(0);
  const page = Math.min(asked, Math.max(Math.ceil(ids.length / PAGE_SIZE) - 1, 0));
  const toggle = (id: bigint): void =>
    onChange?.(ids.filter((other) => selected.includes(other) !== (other === id)));

  return (
    <div className="min-w-0 space-y-3">
      <ul
        aria-label={label}
        className="grid grid-cols-[repeat(auto-fill,minmax(5.25rem,1fr))] gap-3"
      >
        {ids.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((id) => (
          <li key={id}>
            <NftTile
              collection={collection}
              id={id}
              isSelected={selected.includes(id)}
              onToggle={onChange && (() => toggle(id))}
            />
          </li>
        ))}
      </ul>
      <Pager page={page} pageSize={PAGE_SIZE} total={ids.length} onChange={setPage} />
    </div>
  );
}

interface NftTileProps {
  collection: Address;
  id: bigint;
  isSelected: boolean;
  onToggle: (() => void) | undefined;
}

function NftTile({ collection, id, isSelected, onToggle }: NftTileProps): ReactNode {
  const { data: uri } = useChainRead(
    ["tokenUri", collection, id],
    (client) =>
      unlessReverted(
        client.readContract({
          address: collection,
          abi: erc721Abi,
          functionName: "tokenURI",
          args: [id],
        }),
      ),
    { isConstant: true },
  );
  const metadata = useMetadata(uri);
  const Tile = onToggle ? "label" : "div";

  return (
    <Tile
      title={metadata?.name}
      className={clsx(
        "block overflow-hidden rounded-lg border bg-surface",
        onToggle && "cursor-pointer",
        isSelected ? "border-accent ring-1 ring-accent" : onToggle && "hover:border-line-strong",
      )}
    >
      <Picture
        src={metadata?.image}
        seed={`${collection}/${id}`}
        className="aspect-square w-full"
      />
      <span className="flex items-center justify-between gap-1 px-2 py-1.5 text-[13px] font-medium">
        <span className="truncate">{formatNftId(id)}</span>
        {onToggle && (
          <input
            type="checkbox"
            aria-label={`NFT #${id}`}
            checked={isSelected}
            className="size-4 shrink-0 accent-accent"
            onChange={onToggle}
          />
        )}
      </span>
      {metadata?.name && (
        <span className="-mt-1 block truncate px-2 pb-1.5 text-xs text-muted">{metadata.name}</span>
      )}
    </Tile>
  );
}

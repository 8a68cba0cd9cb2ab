"use client";

import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import type { EditorProps } from "@/components/forms/types";
import { CollectionField } from "@/components/nfts/CollectionField";
import { NftGrid } from "@/components/nfts/NftGrid";
import { NftIdField } from "@/components/nfts/NftIdField";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useNftCollection } from "@/hooks/nfts/useNftCollection";
import { readAddress } from "@/lib/chain/address";
import type { WrapDraft } from "@/lib/editor/wrap";
import { findOwnedNfts } from "@/lib/nfts/nfts";
import { readTokenId } from "@/lib/nfts/tokenId";

const NFTS_SHOWN = 24;

/** One NFT, picked from the wallet's or named by its number. */
export function WrapFields(props: EditorProps<WrapDraft>): ReactNode {
  const { field, change } = bind(props);
  const { account: owner } = useWallet();
  const { data: found } = useNftCollection(readAddress(props.value.collection));
  const collection = found?.isErc721 && found.address;
  const { data: owned } = useChainRead(
    ["nftsToWrap", collection, owner],
    collection &&
      owner &&
      ((client) => findOwnedNfts(client, { collection, owner, limit: NFTS_SHOWN })),
    // The search can take many requests, and the chosen NFT's owner is checked on each block anyway.
    { isConstant: true },
  );
  const tokenId = readTokenId(props.value.tokenId);

  return (
    <>
      <div className="grid gap-5 sm:grid-cols-[minmax(0,1fr)_11rem]">
        <CollectionField label="Collection" {...field("collection")} />
        <NftIdField {...field("tokenId")} />
      </div>
      {collection && owned && owned.ids.length > 0 && (
        <NftGrid
          label="NFTs in your wallet"
          collection={collection}
          ids={owned.ids}
          selected={tokenId === undefined ? [] : [tokenId]}
          onChange={(ids) => change({ tokenId: String(ids.find((id) => id !== tokenId) ?? "") })}
        />
      )}
    </>
  );
}

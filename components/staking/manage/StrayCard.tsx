"use client";

import { useState, type ReactNode } from "react";

import { RecipientField } from "@/components/addresses/RecipientField";
import { CollectionField } from "@/components/nfts/CollectionField";
import { NftIdField } from "@/components/nfts/NftIdField";
import { Card } from "@/components/ui/Card";
import { Disclosure } from "@/components/ui/Disclosure";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { readAddress } from "@/lib/chain/address";
import { readTokenId } from "@/lib/nfts/tokenId";
import { returnStrayNft } from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";

export function StrayCard({ pool: { address, collections } }: { pool: Pool }): ReactNode {
  const [collectionText, setCollectionText] = useState<string>(collections[0] ?? "");
  const [idText, setIdText] = useState("");
  const [toText, setToText] = useState("");
  const [collection, id] = [readAddress(collectionText), readTokenId(idText)];
  const { address: to, problem } = useRecipient(toText);
  const call =
    collection && to && id !== undefined && returnStrayNft({ address, collection, id, to });

  return (
    <Card
      title="Stray NFTs"
      description="An NFT sent here by plain transfer is not staked, and only you can send it back. You can never move a staked one."
    >
      <Disclosure summary="Return a stray NFT">
        <CollectionField
          label="Its collection"
          value={collectionText}
          onChange={setCollectionText}
        />
        <div className="grid gap-5 sm:grid-cols-[10rem_minmax(0,1fr)]">
          <NftIdField value={idText} onChange={setIdText} />
          <RecipientField label="Send it to" value={toText} onChange={setToText} />
        </div>
        <WriteButton
          id={`stray-${address}`}
          variant="secondary"
          label="Send it back"
          doneMessage="The NFT is sent back"
          call={call}
          disabledReason={
            !collection || id === undefined ? "Enter the collection and the number." : problem
          }
          onSuccess={() => setIdText("")}
        />
      </Disclosure>
    </Card>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { CollectionField } from "@/components/nfts/CollectionField";
import { CollectionList } from "@/components/staking/CollectionList";
import { FieldRow } from "@/components/staking/manage/FieldRow";
import { ReplaceCollections } from "@/components/staking/manage/ReplaceCollections";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { WriteButton } from "@/components/write/WriteButton";
import { readAddress } from "@/lib/chain/address";
import {
  addPoolCollection,
  removePoolCollection,
  replacePoolCollection,
} from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";
import { shortAddress } from "@/lib/text/format";

export function CollectionsCard({ pool }: { pool: Pool }): ReactNode {
  const { address, collections } = pool;
  const [text, setText] = useState("");
  const [chosen, choose] = useState<Address>();
  const removed = collections.find((collection) => collection === chosen);
  const added = readAddress(text);

  const actions = (collection: Address): ReactNode => (
    <span className="flex shrink-0 gap-1">
      <Button
        variant="ghost"
        size="sm"
        onClick={() => choose(collection === removed ? undefined : collection)}
      >
        {collection === removed ? "Keep" : "Replace"}
      </Button>
      <WriteButton
        compact
        variant="ghost"
        size="sm"
        label="Remove"
        doneMessage="The collection is removed"
        call={removePoolCollection({ address, collection })}
      />
    </span>
  );

  return (
    <Card
      title="Collections"
      description="Removing one refuses new stakes from it. Those already staked earn and leave as before."
    >
      <CollectionList collections={collections} action={actions} />
      <FieldRow
        field={
          <CollectionField
            label={removed ? `Replacement for ${shortAddress(removed)}` : "Another collection"}
            value={text}
            onChange={setText}
          />
        }
        id={`collection-${address}`}
        label={removed ? "Replace collection" : "Add collection"}
        doneMessage="The pool takes the new collection"
        call={
          added &&
          (removed
            ? replacePoolCollection({ address, removed, added })
            : addPoolCollection({ address, collection: added }))
        }
        disabledReason={
          added ? collections.includes(added) && "It is listed already." : "Enter its address."
        }
        onSuccess={() => setText("")}
      />
      <ReplaceCollections pool={pool} />
    </Card>
  );
}

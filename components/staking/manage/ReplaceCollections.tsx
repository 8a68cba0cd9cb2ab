"use client";

import { useState, type ReactNode } from "react";

import { CollectionFields } from "@/components/staking/CollectionFields";
import { Disclosure } from "@/components/ui/Disclosure";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { setPoolCollections } from "@/lib/staking/manage";
import { readCollections } from "@/lib/staking/poolDraft";
import { canSetPoolCollections, type Pool } from "@/lib/staking/pools";

/** Swaps a pool's whole list in one transaction, if the pool can do that. */
export function ReplaceCollections({ pool: { address } }: { pool: Pool }): ReactNode {
  const [texts, setTexts] = useState([""]);
  const { data: isOffered } = useChainRead(
    ["canSetPoolCollections", address],
    (client) => canSetPoolCollections(client, { address }),
    { isConstant: true },
  );
  if (!isOffered) return null;

  const { collections, problem } = readCollections(texts);
  return (
    <Disclosure summary="Replace the whole list">
      <CollectionFields texts={texts} onChange={setTexts} />
      <WriteButton
        id={`collections-${address}`}
        variant="secondary"
        label="Allow only these"
        doneMessage="The pool takes only the new list"
        call={collections && setPoolCollections({ address, collections })}
        disabledReason={problem}
        onSuccess={() => setTexts([""])}
      />
    </Disclosure>
  );
}

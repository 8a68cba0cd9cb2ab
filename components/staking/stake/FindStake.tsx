"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { CollectionField } from "@/components/nfts/CollectionField";
import { NftLookup } from "@/components/staking/stake/NftLookup";
import { Disclosure } from "@/components/ui/Disclosure";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { readAddress, sameAddress } from "@/lib/chain/address";
import { formatNftId } from "@/lib/nfts/tokenId";
import type { Pool } from "@/lib/staking/pools";
import { getStakePositions } from "@/lib/staking/positions";
import { shortAddress } from "@/lib/text/format";

interface FindStakeProps {
  pool: Pool;
  account: Address;
  onFound: (collection: Address, ids: bigint[]) => void;
}

/** Reaches any position with no indexer, also in a collection that the pool no longer takes. */
export function FindStake({ pool, account, onFound }: FindStakeProps): ReactNode {
  const client = useChainClient();
  const [text, setText] = useState<string>(pool.collections[0] ?? "");

  async function find(id: bigint): Promise<string | undefined> {
    const collection = readAddress(text);
    if (!collection) return "Enter the collection's address first.";
    const nfts = [{ collection, id }];
    const [position] = await getStakePositions(client, { address: pool.address, nfts });
    if (!position) return `${formatNftId(id)} is not staked in this pool.`;
    if (!sameAddress(position.owner, account)) {
      return `${formatNftId(id)} was staked by ${shortAddress(position.owner)}. Switch to that account.`;
    }
    onFound(collection, [id]);
  }

  return (
    <Disclosure summary="Find a staked NFT by its number">
      <CollectionField label="Its collection" value={text} onChange={setText} />
      <NftLookup action="Find" onLookUp={find} />
    </Disclosure>
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { getNftCollection, type NftCollection } from "@/lib/nfts/nfts";

export function useNftCollection(address: Address | undefined): UseQueryResult<NftCollection> {
  return useChainRead(
    ["nftCollection", address?.toLowerCase()],
    address && ((client) => getNftCollection(client, { address })),
    { isConstant: true },
  );
}

import { useChainRead } from "@/hooks/chain/useChainRead";
import { getNftFacts, type Nft, type NftFacts } from "@/lib/editor/wrap";

/** An NFT's owner and URI. Undefined with no NFT, and until the chain has answered. */
export function useNftFacts(nft: Nft | undefined): NftFacts | undefined {
  return useChainRead(["nftFacts", nft], nft && ((client) => getNftFacts(client, nft))).data;
}

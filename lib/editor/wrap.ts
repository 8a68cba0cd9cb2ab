import { erc721Abi, type Address, type PublicClient } from "viem";

import { readAddress, sameAddress } from "@/lib/chain/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { FieldReader } from "@/lib/forms/fieldReader";
import type { Reading } from "@/lib/forms/problems";
import { readTokenId } from "@/lib/nfts/tokenId";
import { shortAddress } from "@/lib/text/format";

/** The NFT to wrap, as typed. */
export interface WrapDraft {
  collection: string;
  tokenId: string;
}

export interface Nft {
  collection: Address;
  tokenId: bigint;
}

export interface NftFacts {
  /** Undefined if there is no such NFT. */
  owner: Address | undefined;
  uri: string | undefined;
}

export interface WrapContext {
  holder: Address | undefined;
  registry: Address;
  /** Undefined until the chain has answered. */
  nft: NftFacts | undefined;
}

export function nftOf(draft: WrapDraft): Nft | undefined {
  const [collection, tokenId] = [readAddress(draft.collection), readTokenId(draft.tokenId)];
  return collection && tokenId !== undefined ? { collection, tokenId } : undefined;
}

export async function getNftFacts(
  client: PublicClient,
  { collection, tokenId }: Nft,
): Promise<NftFacts> {
  const read = { address: collection, abi: erc721Abi, args: [tokenId] } as const;
  const [owner, uri] = await Promise.all([
    unlessReverted(client.readContract({ ...read, functionName: "ownerOf" })),
    unlessReverted(client.readContract({ ...read, functionName: "tokenURI" })),
  ]);
  return { owner, uri };
}

export function readWrap(
  draft: WrapDraft,
  { holder, registry, nft }: WrapContext,
): Reading<Nft | undefined> {
  const reader = new FieldReader();
  const collection = reader.address(
    "collection",
    draft.collection,
    "Enter the collection's address.",
  );
  const named = nftOf(draft);

  if (sameAddress(collection, registry))
    reader.report("collection", "An access can't be wrapped in another.");
  else if (draft.tokenId.trim() === "")
    reader.report("tokenId", "Enter the NFT's number.", "missing");
  else if (readTokenId(draft.tokenId) === undefined)
    reader.report("tokenId", "Use the NFT's whole number, such as 7.");
  else if (named && !nft) reader.report("tokenId", "Checking the NFT.", "pending");
  else if (nft && !nft.owner)
    reader.report("tokenId", "This collection has no NFT with that number.");
  else if (nft?.owner && holder && !sameAddress(nft.owner, holder))
    reader.report(
      "tokenId",
      `This NFT belongs to ${shortAddress(nft.owner)}, and you can wrap only your own.`,
    );
  return reader.result(named);
}

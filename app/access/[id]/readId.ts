import { notFound } from "next/navigation";

import { readTokenId } from "@/lib/nfts/tokenId";

export interface AccessRouteProps {
  params: Promise<{ id: string }>;
}

export async function readAccessId({ params }: AccessRouteProps): Promise<bigint> {
  return readTokenId((await params).id) ?? notFound();
}

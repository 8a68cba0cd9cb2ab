import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { BackedTokenPage } from "@/components/backed/BackedTokenPage";
import { Moderated } from "@/components/moderation/Moderated";
import { readTokenId } from "@/lib/nfts/tokenId";

interface Props {
  params: Promise<{ id: string }>;
}

async function readId({ params }: Props): Promise<bigint> {
  return readTokenId((await params).id) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: `Backed NFT #${await readId(props)}` };
}

export default async function Page(props: Props): Promise<ReactNode> {
  return (
    <Moderated kind="backed" id={`${await readId(props)}`}>
      <BackedTokenPage id={await readId(props)} />
    </Moderated>
  );
}

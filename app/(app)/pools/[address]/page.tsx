import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { Moderated } from "@/components/moderation/Moderated";
import { PoolPage } from "@/components/staking/pool/PoolPage";
import { readAddress } from "@/lib/chain/address";

export const metadata: Metadata = { title: "Staking pool" };

export default async function Page({
  params,
}: {
  params: Promise<{ address: string }>;
}): Promise<ReactNode> {
  const address = readAddress((await params).address) ?? notFound();
  return (
    <Moderated kind="pool" id={address}>
      <PoolPage key={address} address={address} />
    </Moderated>
  );
}

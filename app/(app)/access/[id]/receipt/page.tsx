import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { isHash } from "viem";

import { readAccessId, type AccessRouteProps } from "@/app/access/[id]/readId";
import { ReceiptPage } from "@/components/checkout/page/ReceiptPage";
import { readAddress } from "@/lib/chain/address";

interface Props extends AccessRouteProps {
  searchParams: Promise<Partial<Record<"member" | "transaction", string | string[]>>>;
}

export const metadata: Metadata = { title: "Receipt", robots: { index: false } };

export default async function Page(props: Props): Promise<ReactNode> {
  const { member, transaction } = await props.searchParams;
  const [account, hash] = [readAddress(String(member)), String(transaction)];
  if (!account || !isHash(hash)) notFound();
  return <ReceiptPage accessId={await readAccessId(props)} account={account} hash={hash} />;
}

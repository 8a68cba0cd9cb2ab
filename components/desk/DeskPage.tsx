"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useWallet } from "@/hooks/chain/useWallet";

const Desk = dynamic(() => import("@/components/desk/Desk").then((file) => file.Desk), {
  loading: () => <Loading />,
});

export function DeskPage(): ReactNode {
  const { account } = useWallet();
  return (
    <>
      <PageHeader
        title="Desk"
        description="For third parties. Operators release or refund payments, and arbiters rule on disputes."
      />
      {account ? (
        <Desk key={account} account={account} />
      ) : (
        <ConnectPrompt>See your cases, the terms that name you, and your bond.</ConnectPrompt>
      )}
    </>
  );
}

"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { sameAddress } from "@/lib/chain/address";

// In one piece: sections that loaded apart would each bring a copy of what they share.
const MyOverview = dynamic(
  () => import("@/components/me/MyOverview").then((file) => file.MyOverview),
  { loading: () => <Loading rows={4} /> },
);

export function MyPage(): ReactNode {
  const { account } = useWallet();
  const isAdmin = useAppConfig().admins.some((admin) => sameAddress(admin, account));
  return (
    <>
      <PageHeader
        title="Me"
        action={
          isAdmin && (
            <ButtonLink href="/admin" variant="secondary">
              Reports
            </ButtonLink>
          )
        }
        description={
          account ? <AddressLabel address={account} /> : "All that you sell, use and are owed."
        }
      />
      {account ? (
        <MyOverview key={account} account={account} />
      ) : (
        <ConnectPrompt>See your accesses, connections, stakes and money to withdraw.</ConnectPrompt>
      )}
    </>
  );
}

"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { GeneratedArt } from "@/components/ui/GeneratedArt";
import { Skeleton } from "@/components/ui/Skeleton";
import { useAccountName } from "@/hooks/chain/useAccountName";
import { useWallet } from "@/hooks/chain/useWallet";
import { shortAddress } from "@/lib/text/format";

const AccountDialog = dynamic(
  () => import("@/components/shell/AccountDialog").then((m) => m.AccountDialog),
  { ssr: false },
);

export function AccountButton(): ReactNode {
  const { account, isLoading, connect } = useWallet();
  const name = useAccountName(account);
  const [isOpen, setOpen] = useState(false);

  if (isLoading) return <Skeleton className="h-9 w-28 rounded-lg" />;
  if (!account) {
    return (
      <Button size="sm" onClick={connect}>
        Connect wallet
      </Button>
    );
  }

  const label = name ?? shortAddress(account);
  return (
    <>
      <Button
        variant="secondary"
        size="sm"
        aria-label={`Account: ${label}`}
        onClick={() => setOpen(true)}
      >
        <GeneratedArt seed={account} className="size-5 shrink-0 rounded-full" />
        <span className="max-w-24 truncate sm:max-w-none">{label}</span>
      </Button>
      {isOpen && <AccountDialog account={account} onClose={() => setOpen(false)} />}
    </>
  );
}

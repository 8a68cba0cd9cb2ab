"use client";

import { Wallet } from "lucide-react";
import type { ReactNode } from "react";

import { PasskeyButtons } from "@/components/passkeys/PasskeyButtons";
import { Button } from "@/components/ui/Button";
import { EmptyState } from "@/components/ui/EmptyState";
import { Loading } from "@/components/ui/Skeleton";
import { useWallet } from "@/hooks/chain/useWallet";

/** Stands in for what needs an account. Its children say what connecting will show. */
export function ConnectPrompt({ children }: { children?: ReactNode }): ReactNode {
  const { isLoading, connect } = useWallet();
  if (isLoading) return <Loading rows={2} />;
  return (
    <EmptyState
      icon={Wallet}
      title="Connect to continue"
      action={
        <div className="flex w-64 max-w-full flex-col gap-3">
          <Button size="lg" fullWidth onClick={connect}>
            Choose a wallet
          </Button>
          <PasskeyButtons />
        </div>
      }
    >
      {children}
    </EmptyState>
  );
}

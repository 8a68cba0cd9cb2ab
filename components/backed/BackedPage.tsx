"use client";

import type { ReactNode } from "react";

import { EmptyState } from "@/components/ui/EmptyState";
import { PageHeader } from "@/components/ui/PageHeader";
import { Section } from "@/components/ui/Section";
import { useWallet } from "@/hooks/chain/useWallet";

import { MintForm } from "./MintForm";
import { MyBackedTokens } from "./MyBackedTokens";
import { TokenList } from "./TokenList";

export function BackedPage(): ReactNode {
  const { account } = useWallet();
  return (
    <>
      <PageHeader
        title="Backed NFTs"
        description="Put money inside an NFT. It moves with the token, and whoever owns the token can burn it to take the money out."
      />
      <div className="grid items-start gap-10 lg:grid-cols-2">
        <MintForm />
        <div key={account} className="min-w-0 space-y-10">
          {account && (
            <MyBackedTokens
              account={account}
              empty="Those that you mint or are sent appear here."
            />
          )}
          <Section title="All backed NFTs">
            <TokenList empty={<EmptyState title="None yet">Mint the first.</EmptyState>} />
          </Section>
        </div>
      </div>
    </>
  );
}

"use client";

import { Suspense, type ReactNode } from "react";

import { NeedsYou } from "@/components/me/NeedsYou";
import { needsYouSources, sections } from "@/components/me/sections";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { ConnectPrompt } from "@/components/ui/ConnectPrompt";
import { PageHeader } from "@/components/ui/PageHeader";
import { Loading } from "@/components/ui/Skeleton";
import { useWallet } from "@/hooks/useWallet";

export function MyPage(): ReactNode {
  const { account } = useWallet();
  return (
    <>
      <PageHeader
        title="Me"
        description={
          account ? <AddressLabel address={account} /> : "All that you sell, use and are owed."
        }
      />
      {account ? (
        <div key={account} className="space-y-12">
          <NeedsYou sourceCount={needsYouSources.length} />
          {needsYouSources.map((Source, index) => (
            <Suspense key={index}>
              <Source account={account} />
            </Suspense>
          ))}
          {sections.map((Section, index) => (
            <Suspense key={index} fallback={<Loading rows={2} />}>
              <Section account={account} />
            </Suspense>
          ))}
        </div>
      ) : (
        <ConnectPrompt>See your accesses, connections, stakes and money to withdraw.</ConnectPrompt>
      )}
    </>
  );
}

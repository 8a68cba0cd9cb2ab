"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { NeedsYou } from "@/components/me/NeedsYou";
import { needsYouSources, sections } from "@/components/me/sections";

export function MyOverview({ account }: { account: Address }): ReactNode {
  return (
    <div className="space-y-12">
      <NeedsYou sourceCount={needsYouSources.length} />
      {[...needsYouSources, ...sections].map((Part, index) => (
        <Part key={index} account={account} />
      ))}
    </div>
  );
}

"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { useDeployment } from "@/hooks/config/useDeployment";
import { getBackedTokens, type BackedToken } from "@/lib/backed/reads";
import { formatCount } from "@/lib/text/format";

import { TokenPages } from "../nfts/TokenPages";
import { TokenRow } from "./TokenRow";

function describeKind({ accessorLimit, accessors }: BackedToken): string {
  if (accessorLimit === 0) return "Locked";
  return accessors.length === 0
    ? "Shared, with no accessors now"
    : `Shared with ${formatCount(accessors.length, "accessor")}`;
}

/** The backed NFTs of `owner`, or everyone's. */
export function TokenList({ owner, empty }: { owner?: Address; empty: ReactNode }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  return (
    <TokenPages address={address} owner={owner} read={getBackedTokens} empty={empty}>
      {(token) => (
        <TokenRow key={token.id} token={token} amount={token.amount}>
          {describeKind(token)}
        </TokenRow>
      )}
    </TokenPages>
  );
}

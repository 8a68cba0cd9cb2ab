"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { PageHeader } from "@/components/ui/PageHeader";
import { Picture } from "@/components/ui/Picture";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { Stat, Stats } from "@/components/ui/Stat";
import { useBackedToken } from "@/hooks/backed/useBackedToken";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { findAccessor, type BackedToken } from "@/lib/backed/reads";
import { sameAddress } from "@/lib/chain/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { backedNftAbi } from "@/lib/generated/backedNft";

import { AccessorsCard } from "./AccessorsCard";
import { DrawCard } from "./DrawCard";
import { OwnerActions } from "./OwnerActions";
import { TokenHistory } from "./TokenHistory";
import { TokenSummary } from "./TokenSummary";
import { TopUpCard } from "./TopUpCard";

const ModulesPanel = dynamic(
  () => import("@/components/modules/ModulesPanel").then((file) => file.ModulesPanel),
  { loading: () => <Loading rows={1} /> },
);

export function BackedTokenPage({ id }: { id: bigint }): ReactNode {
  const query = useBackedToken(id);
  const { account } = useWallet();
  const token = query.data;
  const isShared = Boolean(token?.accessorLimit);

  return (
    <>
      <PageHeader
        title={`Backed NFT #${id}`}
        back={{ href: "/backed", label: "Backed NFTs" }}
        badges={
          token && <Badge tone={isShared ? "warn" : "good"}>{isShared ? "Shared" : "Locked"}</Badge>
        }
        action={token && sameAddress(token.owner, account) && <OwnerActions token={token} />}
      />
      <QueryState query={query}>
        {(found) =>
          found ? (
            <LiveToken key={account} token={found} account={account} />
          ) : (
            <GoneToken id={id} />
          )
        }
      </QueryState>
    </>
  );
}

function LiveToken({ token, account }: { token: BackedToken; account?: Address }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const isOwner = sameAddress(token.owner, account);
  const accessor = findAccessor(token, account);
  return (
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_1fr]">
      <div className="min-w-0 space-y-6">
        {accessor && <DrawCard token={token} accessor={accessor} />}
        <TokenSummary token={token} />
        {token.accessorLimit > 0 && (
          <>
            <AccessorsCard token={token} isOwner={isOwner} />
            <ModulesPanel address={address} hostId={token.id} hostKind="backed" canEdit={isOwner} />
          </>
        )}
      </div>
      <div className="flex min-w-0 flex-col-reverse gap-6 lg:row-span-2 lg:flex-col">
        <TokenArt id={token.id} />
        <TopUpCard token={token} isOwner={isOwner} />
      </div>
      <TokenHistory id={token.id} />
    </div>
  );
}

function GoneToken({ id }: { id: bigint }): ReactNode {
  return (
    <div className="max-w-2xl space-y-6">
      <Card>
        <Stats>
          <Stat label="Holds" hint="This token has been burnt, or was never minted.">
            0
          </Stat>
        </Stats>
      </Card>
      <TokenHistory id={id} />
    </div>
  );
}

/** The picture that wallets and marketplaces show. */
function TokenArt({ id }: { id: bigint }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const { data: uri } = useChainRead(["backedUri", id], (client) =>
    unlessReverted(
      client.readContract({ address, abi: backedNftAbi, functionName: "tokenURI", args: [id] }),
    ),
  );
  const metadata = useMetadata(uri);
  return (
    <div className="mx-auto aspect-square w-full max-w-88 overflow-hidden rounded-xl bg-subtle">
      {metadata && (
        <Picture
          src={metadata.image}
          seed={`backed-${id}`}
          alt={metadata.description}
          className="size-full"
        />
      )}
    </div>
  );
}

"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { zeroAddress, type Address } from "viem";

import { contentsOf, kindOf, nameOf } from "@/components/modules/describe";
import { ListAccounts } from "@/components/modules/ListAccounts";
import { ModuleHosts } from "@/components/modules/ModuleHosts";
import { OwnershipCard } from "@/components/modules/OwnershipCard";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Notice } from "@/components/ui/Notice";
import { PageHeader } from "@/components/ui/PageHeader";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { useWallet } from "@/hooks/chain/useWallet";
import { useModuleInfo } from "@/hooks/modules/useModuleInfo";
import { sameAddress } from "@/lib/chain/address";
import type { ModuleInfo } from "@/lib/modules";

const ListEditor = dynamic(
  () => import("@/components/modules/ListEditor").then((file) => file.ListEditor),
  { loading: () => <Loading /> },
);
const RatesCard = dynamic(
  () => import("@/components/modules/RatesCard").then((file) => file.RatesCard),
  { loading: () => <Loading /> },
);

export function ModulePage({ address }: { address: Address }): ReactNode {
  const missing = (
    <PageMessage
      title="There is no module here"
      action={<ButtonLink href="/modules">See all modules</ButtonLink>}
    >
      Check the address, and that it is meant for this network.
    </PageMessage>
  );
  return (
    <QueryState query={useModuleInfo(address)} empty={missing}>
      {(info) => info && <Loaded info={info} />}
    </QueryState>
  );
}

function Loaded({ info }: { info: ModuleInfo }): ReactNode {
  const { account } = useWallet();
  const owned = info.kind === "custom" ? undefined : info;
  const isOwner = sameAddress(owned?.owner, account);
  return (
    <>
      <PageHeader
        back={{ href: "/modules", label: "Modules" }}
        title={nameOf(info)}
        description={describe(info)}
        badges={
          <>
            <Badge tone="accent">{kindOf(info)}</Badge>
            {owned?.owner === zeroAddress && <Badge>Frozen</Badge>}
          </>
        }
      />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="space-y-6">
          {info.kind === "list" && isOwner && <ListEditor address={info.address} />}
          {info.kind === "list" && <ListAccounts list={info} isOwner={isOwner} />}
          {info.kind === "rates" && <RatesCard rates={info} isOwner={isOwner} />}
          {info.kind === "custom" && (
            <Notice tone="warn" title="This is someone's own contract">
              Read the code at <AddressLabel full address={info.address} /> before you attach it. It
              can refuse newcomers or set their fees, but can never block anyone&apos;s way out.
            </Notice>
          )}
        </div>
        <div className="space-y-6">
          {owned && <OwnershipCard module={owned} />}
          <ModuleHosts address={info.address} />
        </div>
      </div>
    </>
  );
}

function describe(info: ModuleInfo): string {
  if (info.kind === "custom") return `By its own word, it ${contentsOf(info)}.`;
  if (info.kind === "rates")
    return "Fees on the payments of every access that this is attached to.";
  return info.isInclusive
    ? "Only those on it get in, wherever it is attached."
    : "Those on it are kept out, wherever it is attached.";
}

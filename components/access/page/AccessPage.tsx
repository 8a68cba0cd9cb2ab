"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { AccessGuard } from "@/components/access/AccessGuard";
import { JoinSection } from "@/components/access/join/JoinSection";
import { AccessHeader } from "@/components/access/page/AccessHeader";
import { MemberLookup } from "@/components/access/page/MemberLookup";
import { QueryError } from "@/components/ui/QueryError";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { useConnection } from "@/hooks/access/useConnection";
import { useWallet } from "@/hooks/useWallet";
import { hasBegun } from "@/lib/access/standing";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";
import { isOutage } from "@/lib/chain/rpcFailure";

const Membership = dynamic(
  () => import("@/components/access/page/Membership").then((file) => file.Membership),
  { loading: () => <Loading rows={4} /> },
);

interface AccessPageProps {
  accessId: bigint;
  /** Shows this account's connection in place of the wallet's own. */
  member?: Address;
}

export function AccessPage({ accessId, member }: AccessPageProps): ReactNode {
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="space-y-10">
          <AccessHeader access={access} />
          <Body access={access} member={member} />
          <MemberLookup key={member} accessId={accessId} />
        </div>
      )}
    </AccessGuard>
  );
}

function Body({ access, member }: { access: Access; member: Address | undefined }): ReactNode {
  const { account, isLoading } = useWallet();
  const query = useConnection(access.id, account);
  const [isSwitching, setSwitching] = useState(false);
  // Only the first load waits, so that connecting a wallet keeps what was entered in the checkout.
  const [isReady, setReady] = useState(false);
  if (!isReady && !isLoading && !query.isLoading) setReady(true);

  const connection = query.data;
  const [role, setRole] = useState(connection?.role);
  if (role !== connection?.role) {
    setRole(connection?.role);
    setSwitching(false);
  }

  if (!isReady) return <Loading rows={4} />;
  if (member && !sameAddress(member, account))
    return <Membership access={access} account={member} />;

  const isMember = account && connection && hasBegun(connection.status);
  const isOpen = connection?.status === "open";
  let title = isMember ? "Join again" : "Join";
  if (isOpen) title = "Change role";
  return (
    <>
      {query.error && !isOutage(query.error) && (
        <QueryError error={query.error} onRetry={query.refetch} />
      )}
      {isMember && (
        <Membership
          access={access}
          account={account}
          onSwitch={isSwitching ? undefined : () => setSwitching(true)}
        />
      )}
      {(!isOpen || isSwitching) && (
        <Section id="join" title={title}>
          <JoinSection access={access} connection={connection} />
        </Section>
      )}
    </>
  );
}

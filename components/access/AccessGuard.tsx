"use client";

import type { ReactNode } from "react";

import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { useAccess } from "@/hooks/access/useAccess";
import { PlaceZone } from "@/hooks/access/usePlaceZone";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { usePolicy } from "@/hooks/policy/usePolicy";
import type { Access } from "@/lib/access/types";
import { serves } from "@/lib/policy/policy";

interface AccessGuardProps {
  accessId: bigint;
  loading?: ReactNode;
  /** What is left of the page where this site does not serve the access. It is given none of the holder's words. */
  unserved?: (access: Access) => ReactNode;
  children: (access: Access) => ReactNode;
}

/** A page about one access: its loading, outage and not-found states, and then its content. */
export function AccessGuard({
  accessId,
  loading,
  unserved,
  children,
}: AccessGuardProps): ReactNode {
  const query = useAccess(accessId);
  const timeZone = useMetadata(query.data?.uri)?.timeZone;
  const policy = usePolicy();
  const missing = (
    <PageMessage
      title="There is no such access"
      action={<ButtonLink href="/">Browse accesses</ButtonLink>}
    >
      Check the link. If it stood for a wrapped NFT, its holder may have unwrapped it.
    </PageMessage>
  );
  function show(access: Access): ReactNode {
    if (serves(policy, { accessId, holder: access.holder })) return children(access);
    const roles = access.roles.map((role) => ({ ...role, name: "", isRetired: true }));
    return (
      <div className="space-y-8">
        <PageMessage title="This site does not serve this access">
          Nothing can be bought here. Whoever has paid can still take out what is theirs, from Me.
        </PageMessage>
        {unserved?.({ ...access, uri: "", roles })}
      </div>
    );
  }

  return (
    <QueryState query={query} loading={loading ?? <Loading rows={5} />}>
      {(access) => (access ? <PlaceZone value={timeZone}>{show(access)}</PlaceZone> : missing)}
    </QueryState>
  );
}

"use client";

import type { ReactNode } from "react";

import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { useAccess } from "@/hooks/access/useAccess";
import { PlaceZone } from "@/hooks/access/usePlaceZone";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import type { Access } from "@/lib/access/types";

interface AccessGuardProps {
  accessId: bigint;
  loading?: ReactNode;
  children: (access: Access) => ReactNode;
}

/** A page about one access: its loading, outage and not-found states, and then its content. */
export function AccessGuard({ accessId, loading, children }: AccessGuardProps): ReactNode {
  const query = useAccess(accessId);
  const timeZone = useMetadata(query.data?.uri)?.timeZone;
  const missing = (
    <PageMessage
      title="There is no such access"
      action={<ButtonLink href="/">Browse accesses</ButtonLink>}
    >
      Check the link. If it stood for a wrapped NFT, its holder may have unwrapped it.
    </PageMessage>
  );
  return (
    <QueryState query={query} loading={loading ?? <Loading rows={5} />}>
      {(access) => (access ? <PlaceZone value={timeZone}>{children(access)}</PlaceZone> : missing)}
    </QueryState>
  );
}

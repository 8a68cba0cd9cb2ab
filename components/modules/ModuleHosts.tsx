"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePage } from "@/hooks/indexer/usePage";
import type { Page } from "@/lib/indexer/page";
import type { ModuleHostKind } from "@/lib/modules";
import { shortAddress } from "@/lib/text/format";

interface HostRow {
  host: Address;
  hostId: string;
  hostKind: ModuleHostKind;
  isMutable: boolean;
}

const PAGE_SIZE = 10;

function linkTo({ host, hostId, hostKind }: HostRow): { href: string; children: string } {
  if (hostKind === "pool")
    return { href: `/pools/${host}`, children: `Pool ${shortAddress(host)}` };
  return {
    href: `/${hostKind}/${hostId}`,
    children: `${hostKind === "access" ? "Access" : "Backed NFT"} #${hostId}`,
  };
}

/** Where a module is attached, which is what an edit to it affects. */
export function ModuleHosts({ address }: { address: Address }): ReactNode {
  const [page, setPage] = usePage("moduleHosts");
  const query = useIndex<Page<HostRow>>(
    `modules/${address}/hosts`,
    { page, pageSize: PAGE_SIZE },
    { keepPrevious: true },
  );
  const empty = (
    <p className="text-sm text-muted">
      Nothing yet. Attach it under “Modules”, on the page where you manage what it is for.
    </p>
  );
  return (
    <Card title="Attached to">
      <QueryState query={query} loading={<Loading rows={1} />} empty={empty}>
        {({ items }) => (
          <ul className="space-y-2 text-sm">
            {items.map((row) => (
              <li key={`${row.host}-${row.hostId}`} className="flex justify-between gap-3">
                <Link {...linkTo(row)} prefetch={false} className="link" />
                {!row.isMutable && <Badge>For good</Badge>}
              </li>
            ))}
          </ul>
        )}
      </QueryState>
      <Pager page={page} pageSize={PAGE_SIZE} hasNext={query.data?.hasNext} onChange={setPage} />
    </Card>
  );
}

"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { LinkRow, RowList } from "@/components/access/LinkRow";
import { ConnectionRows } from "@/components/connections/ConnectionRows";
import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Picture } from "@/components/ui/Picture";
import { Section } from "@/components/ui/Section";
import { useRowMetadata } from "@/hooks/access/useRowMetadata";
import { describeCrowd } from "@/lib/access/job";
import { accessTitle, partName } from "@/lib/access/names";
import type { AccessRow, ConnectionRow, InvitationRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { jobOfTerms } from "@/lib/jobs/jobs";
import { isolate } from "@/lib/text/direction";
import { formatCount } from "@/lib/text/format";

const NO_CONNECTIONS = (
  <EmptyState
    title="You haven't joined anything yet"
    action={
      <ButtonLink href="/" variant="secondary">
        Browse accesses
      </ButtonLink>
    }
  />
);

/** What the account sells, is invited to and has joined. */
export function MyAccesses({ account }: { account: Address }): ReactNode {
  return (
    <>
      <IndexList<AsJson<AccessRow>>
        title="Your accesses"
        path="accesses"
        params={{ holder: account, sort: "newest" }}
      >
        {(rows) => (
          <RowList>
            {rows.map((row) => (
              <HeldAccess key={row.id} row={row} />
            ))}
          </RowList>
        )}
      </IndexList>
      <IndexList<AsJson<InvitationRow>>
        title="Invitations"
        path={`accounts/${account}/invitations`}
        params={{ filter: "untaken" }}
      >
        {(rows) => (
          <RowList>
            {rows.map(({ accessId, accessName, role, roleName }) => (
              <LinkRow
                key={`${accessId} ${role}`}
                href={`/access/${accessId}`}
                title={accessTitle(accessId, accessName)}
                detail={`You can join as ${isolate(partName(roleName))}.`}
              />
            ))}
          </RowList>
        )}
      </IndexList>
      <Section title="What you have joined">
        <IndexList<AsJson<ConnectionRow>>
          path={`accounts/${account}/connections`}
          params={{ sales: "all" }}
          empty={NO_CONNECTIONS}
        >
          {(rows) => <ConnectionRows rows={rows} wordsOf={(row) => jobOfTerms(row).words} />}
        </IndexList>
      </Section>
    </>
  );
}

function HeldAccess({ row }: { row: AsJson<AccessRow> }): ReactNode {
  const { name, image } = useRowMetadata(row) ?? {};
  const job = jobOfTerms(row.roles[0] ?? { model: "custom" });
  return (
    <LinkRow
      href={`/access/${row.id}/manage`}
      picture={
        <Picture src={image} seed={`access-${row.id}`} className="size-10 shrink-0 rounded-lg" />
      }
      title={accessTitle(row.id, name)}
      detail={row.connections > 0 && describeCrowd(job, row.connections)}
      aside={row.requests > 0 && <Badge tone="warn">{formatCount(row.requests, "request")}</Badge>}
    />
  );
}

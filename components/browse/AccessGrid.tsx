"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { Price } from "@/components/terms/Price";
import { Amount } from "@/components/ui/Amount";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { Picture } from "@/components/ui/Picture";
import { useRowMetadata } from "@/hooks/access/useRowMetadata";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { accessTitle } from "@/lib/access/names";
import { getRowTerms, type AccessRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { jobOfTerms } from "@/lib/jobs/jobs";
import { formatCount } from "@/lib/text/format";

export function AccessGrid({ rows }: { rows: AsJson<AccessRow>[] }): ReactNode {
  return (
    <ul aria-label="Accesses" className="grid grid-cols-1 gap-5 sm:grid-cols-2 lg:grid-cols-3">
      {rows.map((row) => (
        <li key={row.id} className="grid min-w-0">
          <AccessTile row={row} />
        </li>
      ))}
    </ul>
  );
}

function AccessTile({ row }: { row: AsJson<AccessRow> }): ReactNode {
  const { contracts } = useDeployment();
  const { name, description, image, timeZone, place } = useRowMetadata(row) ?? {};
  const now = useSteppedTime() ?? 0n;
  const ahead = row.roles.filter(({ options }) => !options?.date || options.date.endsAt > now);
  const role = ahead.find(({ invitationOnly }) => !invitationOnly) ?? ahead[0];
  const terms = role && getRowTerms(contracts, role);
  const { words, badge, crowd } = jobOfTerms(role ?? { model: "custom" });
  return (
    <Card flush className="relative flex flex-col transition-colors hover:border-line-strong">
      <Picture src={image} seed={`access-${row.id}`} className="aspect-3/1 w-full" />
      <div className="flex flex-1 flex-col gap-4 p-4 sm:p-5">
        <div className="flex-1">
          <h2 className="font-semibold tracking-tight">
            <Link
              href={`/access/${row.id}`}
              prefetch={false}
              className="line-clamp-2 after:absolute after:inset-0"
            >
              {accessTitle(row.id, name)}
            </Link>
          </h2>
          {place && <p className="mt-0.5 truncate text-sm">{place}</p>}
          {description && <p className="mt-1 line-clamp-2 text-sm text-muted">{description}</p>}
        </div>
        <p className="text-sm font-medium">
          {terms && <Price terms={terms} options={role.options ?? undefined} />}
          {!terms && (row.roles.length > 0 ? "Ended" : "Nothing on offer now")}
          <span className="font-normal text-muted">
            {terms?.model === "deposit" && terms.dueTo === "member" && (
              <>
                {" "}
                + <Amount value={terms.deposit} currency={terms.currency} /> deposit
              </>
            )}
            {ahead.length > 1 && ` · ${formatCount(ahead.length, words.offer)}`}
          </span>
        </p>
        <div className="flex flex-wrap items-center gap-1.5">
          {role && (
            <Badge tone={role.model === "custom" ? "warn" : "accent"}>
              {badge(role, timeZone)}
            </Badge>
          )}
          {row.settings.accessibility === "protected" && <Badge>By approval</Badge>}
          <span className="ml-auto text-[13px] text-muted">
            {role && row.connections > 0 && crowd?.(row.connections)}
          </span>
        </div>
      </div>
    </Card>
  );
}

"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { Price } from "@/components/terms/Price";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { Picture } from "@/components/ui/Picture";
import { useRowMetadata } from "@/hooks/access/useRowMetadata";
import { useDeployment } from "@/hooks/config/useDeployment";
import { accessTitle } from "@/lib/access/names";
import { getRowTerms, type AccessRow, type RoleRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { formatCount, formatDate } from "@/lib/text/format";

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
  const { name, description, image, timeZone } = useRowMetadata(row) ?? {};
  const role = row.roles.find(({ invitationOnly }) => !invitationOnly) ?? row.roles[0];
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
          {description && <p className="mt-1 line-clamp-2 text-sm text-muted">{description}</p>}
        </div>
        <p className="text-sm font-medium">
          {role ? (
            <Price terms={getRowTerms(contracts, role)} options={role.options ?? undefined} />
          ) : (
            "Nothing on offer now"
          )}
          {row.roles.length > 1 && (
            <span className="font-normal text-muted">
              {" "}
              · {formatCount(row.roles.length, "role")}
            </span>
          )}
        </p>
        <div className="flex flex-wrap items-center gap-1.5">
          {role && (
            <Badge tone={role.model === "custom" ? "warn" : "accent"}>
              {kindOf(role, timeZone)}
            </Badge>
          )}
          {row.settings.accessibility === "protected" && <Badge>By approval</Badge>}
          <span className="ml-auto text-[13px] text-muted">
            {row.connections > 0 &&
              !role?.options?.stay &&
              `${formatCount(row.connections, "seat")} taken`}
          </span>
        </div>
      </div>
    </Card>
  );
}

function kindOf({ model, terms, options }: AsJson<RoleRow>, timeZone: string | undefined): string {
  if (options?.date) return formatDate(options.date.startsAt, timeZone);
  if (options?.stay) return "Book dates";
  return model === "oneTime" && terms.price === "0" ? "Free" : MODEL_LABELS[model];
}

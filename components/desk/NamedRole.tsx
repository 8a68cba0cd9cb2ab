"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { AcceptForm } from "@/components/desk/AcceptForm";
import { Price } from "@/components/terms/Price";
import { Amount } from "@/components/ui/Amount";
import { Badge } from "@/components/ui/Badge";
import { DialogButton } from "@/components/ui/DialogButton";
import { QueryState } from "@/components/ui/QueryState";
import { Skeleton } from "@/components/ui/Skeleton";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccess, useAccessRef } from "@/hooks/access/useAccess";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useOffer } from "@/hooks/access/useOffer";
import { withdrawAcceptance } from "@/lib/access/bonds";
import { partName } from "@/lib/access/names";
import type { RoleRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { agentTitleOf } from "@/lib/terms/views";
import { isolate } from "@/lib/text/direction";

/** A role whose terms name the account as their third party. */
export function NamedRole({ row: { accessId, role, name } }: { row: AsJson<RoleRow> }): ReactNode {
  const ref = useAccessRef(BigInt(accessId));
  const title = useAccessName({ id: ref.accessId, uri: useAccess(ref.accessId).data?.uri ?? "" });
  const query = useOffer(ref.accessId, role);
  const subject = `${isolate(title)}: ${isolate(partName(name))}`;

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 p-4 text-sm sm:px-6">
      <div className="min-w-0 flex-1 basis-64">
        <Link href={`/access/${accessId}`} className="font-medium hover:underline">
          {subject}
        </Link>
        {query.data && (
          <p className="mt-0.5 text-muted">
            <Price terms={query.data.terms} />
            {!query.data.awaitsOperator && query.data.coverLimit > 0n && (
              <>
                {" "}
                · cover in use:{" "}
                <Amount
                  value={query.data.coverAtRisk}
                  currency={query.data.terms.currency}
                /> of <Amount value={query.data.coverLimit} currency={query.data.terms.currency} />
              </>
            )}
          </p>
        )}
      </div>
      <QueryState query={query} loading={<Skeleton />}>
        {(offer) => {
          const { terms, awaitsOperator } = offer;
          if (terms.model !== "operator" && !awaitsOperator && offer.coverLimit === 0n) {
            return <Badge>You are the {agentTitleOf(terms)}</Badge>;
          }
          return (
            <div className="flex flex-wrap items-center gap-2">
              <Badge tone={awaitsOperator ? "warn" : "good"}>
                {awaitsOperator ? "Not accepted" : "Accepted"}
              </Badge>
              <DialogButton
                label={awaitsOperator ? "Review terms" : "Change limit"}
                description={subject}
                variant={awaitsOperator ? "primary" : "secondary"}
                size="sm"
                wide
              >
                {(close) => <AcceptForm accessId={ref.accessId} offer={offer} onDone={close} />}
              </DialogButton>
              {!awaitsOperator && (
                <WriteButton
                  id={`unaccept-${accessId}-${role}`}
                  label="Stop new joins"
                  doneMessage="Nobody new can join. Open cases run on."
                  variant="secondary"
                  size="sm"
                  compact
                  call={withdrawAcceptance({ ...ref, role })}
                />
              )}
            </div>
          );
        }}
      </QueryState>
    </li>
  );
}

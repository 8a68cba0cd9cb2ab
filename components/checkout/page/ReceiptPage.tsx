"use client";

import type { ReactNode } from "react";
import type { Address, Hash } from "viem";

import { SubpageHeader } from "@/components/access/SubpageHeader";
import { JobGuard } from "@/components/jobs/JobGuard";
import { PaymentCard } from "@/components/receipts/PaymentCard";
import { EmptyState } from "@/components/ui/EmptyState";
import { QueryState } from "@/components/ui/QueryState";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { ActivityRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";

type Row = AsJson<ActivityRow>;

interface ReceiptPageProps {
  accessId: bigint;
  account: Address;
  hash: Hash;
}

/** What a member paid in one transaction, to print. */
export function ReceiptPage({ accessId, account, hash }: ReceiptPageProps): ReactNode {
  const query = useIndex<Page<Row>>(`accesses/${accessId}/activity`, {
    account,
    transaction: hash,
    pageSize: 100,
  });
  const none = (
    <EmptyState title="No payment is recorded here">
      A new one takes a moment to show. If it doesn&apos;t, check the link.
    </EmptyState>
  );
  return (
    <JobGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <div className="print:hidden">
            <SubpageHeader access={access} title="Receipt" />
          </div>
          <QueryState
            query={query}
            empty={none}
            isEmpty={({ items }) => items.every(({ paid }) => paid === "0")}
          >
            {({ items }) =>
              items.map(
                (row) =>
                  row.paid !== "0" && (
                    <PaymentCard key={row.id} access={access} payment={row} rows={items} />
                  ),
              )
            }
          </QueryState>
        </div>
      )}
    </JobGuard>
  );
}

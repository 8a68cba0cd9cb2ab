"use client";

import type { ReactNode } from "react";
import type { Address, Hash } from "viem";

import { SubpageHeader } from "@/components/access/SubpageHeader";
import { JobGuard } from "@/components/jobs/JobGuard";
import { Receipts } from "@/components/receipts/Receipts";
import { EmptyState } from "@/components/ui/EmptyState";
import { QueryState } from "@/components/ui/QueryState";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { ActivityRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { hasReceipt, listBookEntries } from "@/lib/receipts/entries";

interface ReceiptPageProps {
  accessId: bigint;
  account: Address;
  hash: Hash;
}

/** What a member paid or got back in one transaction, to print. */
export function ReceiptPage({ accessId, account, hash }: ReceiptPageProps): ReactNode {
  const query = useIndex<Page<AsJson<ActivityRow>>>(`accesses/${accessId}/activity`, {
    account,
    transaction: hash,
    pageSize: 100,
  });
  const entries = listBookEntries(query.data?.items.toReversed() ?? []).filter(hasReceipt);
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
          <QueryState query={query} empty={none} isEmpty={() => entries.length === 0}>
            {() => <Receipts {...{ access, account, hash, entries }} />}
          </QueryState>
        </div>
      )}
    </JobGuard>
  );
}

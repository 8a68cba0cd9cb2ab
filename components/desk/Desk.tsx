"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RowList } from "@/components/access/LinkRow";
import { MoneyToWithdraw } from "@/components/access/MoneyToWithdraw";
import { ConnectionRows } from "@/components/connections/ConnectionRows";
import { Bonds } from "@/components/desk/Bonds";
import { NamedRole } from "@/components/desk/NamedRole";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Section } from "@/components/ui/Section";
import { Tabs } from "@/components/ui/Tabs";
import type { ConnectionRow, RoleRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { jobOfTerms } from "@/lib/jobs/jobs";

const TABS = [
  { value: "undecided", label: "To decide" },
  { value: "all", label: "All" },
] as const;

export function Desk({ account }: { account: Address }): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]["value"]>("undecided");
  return (
    <div className="space-y-12">
      <Section title="Cases">
        <Tabs label="Cases" tabs={TABS} value={tab} onChange={setTab}>
          <IndexList<AsJson<ConnectionRow>>
            key={tab}
            path={`accounts/${account}/cases`}
            params={{ filter: tab === "all" ? undefined : tab }}
            empty={
              <EmptyState title={tab === "all" ? "No cases yet" : "Nothing to decide"}>
                Payments that you operate and disputes that you can rule on appear here.
              </EmptyState>
            }
          >
            {(rows) => <ConnectionRows rows={rows} wordsOf={(row) => jobOfTerms(row).words} />}
          </IndexList>
        </Tabs>
      </Section>
      <Section
        title="Terms that name you"
        description="Nobody can join a role that you operate until you accept its exact terms."
      >
        <IndexList<AsJson<RoleRow>>
          path={`accounts/${account}/roles`}
          empty={
            <EmptyState title="No terms name you">
              Give a holder your address, and they can name you as operator or arbiter.
            </EmptyState>
          }
        >
          {(rows) => (
            <RowList>
              {rows.map((row) => (
                <NamedRole key={`${row.accessId} ${row.role}`} row={row} />
              ))}
            </RowList>
          )}
        </IndexList>
      </Section>
      <Bonds account={account} />
      <MoneyToWithdraw account={account} />
    </div>
  );
}

"use client";

import { Blocks, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { ModuleLine } from "@/components/modules/ModuleLine";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { EmptyState } from "@/components/ui/EmptyState";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { TextField } from "@/components/ui/TextField";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useRemembered } from "@/hooks/browser/useRemembered";
import { useWallet } from "@/hooks/chain/useWallet";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePage } from "@/hooks/indexer/usePage";
import { useCreatedModules } from "@/hooks/modules/useCreatedModules";
import { readAddress } from "@/lib/chain/address";
import type { IndexParams } from "@/lib/indexer/client";
import type { Page } from "@/lib/indexer/page";
import { MAX_MODULE_NAME_BYTES, type ModuleSummary } from "@/lib/modules";

const PAGE_SIZE = 10;

/** The account's own modules, those offered to it, and a search of everyone's. */
export function ModuleDirectory(): ReactNode {
  const { account } = useWallet();
  return (
    <div className="grid grid-cols-1 items-start gap-10 lg:grid-cols-2">
      <div className="space-y-10">
        {account && <Offered account={account} />}
        <Section title="Yours" description="The ones that you can edit.">
          {account ? (
            <Listing key={account} filter={{ owner: account }} creator={account}>
              <EmptyState icon={Blocks} title="You have no modules yet">
                Start with a list of guests, or a sales tax.
              </EmptyState>
            </Listing>
          ) : (
            <ConnectPrompt>Your lists and rates will show here.</ConnectPrompt>
          )}
        </Section>
      </div>
      <Everyone />
    </div>
  );
}

function Offered({ account }: { account: Address }): ReactNode {
  const items = useIndex<Page<ModuleSummary>>("modules", { pendingOwner: account }).data?.items;
  if (!items?.length) return null;
  return (
    <Section
      title="Offered to you"
      description="Open one to accept it. Until then, nothing changes."
    >
      <Links modules={items} />
    </Section>
  );
}

function Everyone(): ReactNode {
  const [text, setText] = useRemembered<string>("moduleSearch", "");
  const search = useDebounced(text.trim());
  const address = readAddress(text);
  return (
    <Section title="Everyone's" description="Anyone can use any name, so check the owner.">
      <TextField
        hideLabel
        type="search"
        label="Search modules"
        placeholder="Search by name, or paste an address"
        maxLength={MAX_MODULE_NAME_BYTES}
        value={text}
        onChange={setText}
      />
      {address ? (
        <ButtonLink variant="secondary" href={`/modules/${address}`}>
          Open this address
        </ButtonLink>
      ) : (
        <Listing key={search} filter={{ search }}>
          <EmptyState title={search ? "Nothing has that name" : "Nobody has made a module yet"} />
        </Listing>
      )}
    </Section>
  );
}

interface ListingProps {
  filter: IndexParams;
  /** With the indexer down, what this account created is read from the chain instead. */
  creator?: Address;
  /** Shown when there is nothing. */
  children: ReactNode;
}

function Listing({ filter, creator, children }: ListingProps): ReactNode {
  const [page, setPage] = usePage("modules", filter);
  const query = useIndex<Page<ModuleSummary>>(
    "modules",
    { ...filter, page, pageSize: PAGE_SIZE },
    { keepPrevious: true },
  );
  const { data: created } = useCreatedModules(
    query.errorUpdatedAt > query.dataUpdatedAt ? creator : undefined,
  );
  return (
    <>
      {created?.length && query.errorUpdatedAt > query.dataUpdatedAt ? (
        <>
          <p className="text-sm text-muted">
            The full list is unavailable. These are the latest that you created.
          </p>
          <Links modules={created} />
        </>
      ) : (
        <QueryState query={query} empty={children}>
          {({ items }) => <Links modules={items} />}
        </QueryState>
      )}
      <Pager page={page} pageSize={PAGE_SIZE} hasNext={query.data?.hasNext} onChange={setPage} />
    </>
  );
}

function Links({ modules }: { modules: readonly ModuleSummary[] }): ReactNode {
  return (
    <Card flush>
      <ul className="divide-y">
        {modules.map((found) => (
          <li key={found.address}>
            <Link
              href={`/modules/${found.address}`}
              prefetch={false}
              className="flex items-center gap-3 p-4 -outline-offset-2 hover:bg-subtle"
            >
              <ModuleLine module={found} />
              <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}

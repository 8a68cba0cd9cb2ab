"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import { MemberTable } from "@/components/connections/MemberTable";
import { AddressSearch } from "@/components/manage/AddressSearch";
import { Button } from "@/components/ui/Button";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Select } from "@/components/ui/Select";
import { Loading } from "@/components/ui/Skeleton";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { usePeopleSearch } from "@/hooks/connections/usePeopleSearch";
import { partName } from "@/lib/access/names";
import type { ConnectionRow } from "@/lib/access/rows";
import { readAddress } from "@/lib/chain/address";
import type { AsJson } from "@/lib/indexer/page";
import { capitalise } from "@/lib/text/format";

const listFilters = (over: string): { value: string; label: string }[] => [
  { value: "joined", label: "Everyone" },
  { value: "active", label: "Active" },
  { value: "holderTurn", label: "Your move" },
  { value: "holding", label: "Money held" },
  { value: "lapsed", label: `${capitalise(over)}, not closed` },
  { value: "ended", label: "Closed" },
];

const ANY_ROLE = 0;

interface MemberListProps extends TabProps {
  onOpen: (account: Address, number?: number) => void;
}

export function MemberList({ access, onOpen }: MemberListProps): ReactNode {
  const { offer, over, purchase } = useJobWords();
  const { text, setText, key: search, params, ask } = usePeopleSearch(access.id);
  const [filter, setFilter] = useState("joined");
  const [role, setRole] = useState(ANY_ROLE);

  const now = useSteppedTime();
  const typed = readAddress(text);
  const roles = access.roles.map(({ id, name }) => ({ value: id, label: partName(name) }));

  const empty =
    search || filter !== "joined" || role !== ANY_ROLE ? (
      <EmptyState title="Nobody matches">Try how a word begins, or show everyone.</EmptyState>
    ) : (
      <EmptyState title="Nobody yet">Share the link to your page.</EmptyState>
    );
  return (
    <>
      <div className="grid grid-cols-2 gap-3 sm:auto-cols-[12rem] sm:grid-flow-col sm:grid-cols-1">
        <div className="max-sm:col-span-2">
          <AddressSearch
            placeholder="Name, email, answer or address"
            value={text}
            onChange={setText}
          />
        </div>
        <Select label="Show" options={listFilters(over)} value={filter} onChange={setFilter} />
        {roles.length > 1 && (
          <Select
            label={capitalise(offer)}
            options={[{ value: ANY_ROLE, label: `Any ${offer}` }, ...roles]}
            value={role}
            onChange={setRole}
          />
        )}
      </div>
      {typed && (
        <Button variant="secondary" size="sm" onClick={() => onOpen(typed)}>
          Open this account&apos;s {purchase}
        </Button>
      )}
      {now === undefined ? (
        <Loading />
      ) : (
        <IndexList<AsJson<ConnectionRow>>
          key={[search, filter, role].join()}
          path={`accesses/${access.id}/connections`}
          ask={ask}
          params={{ ...params, sales: "all", filter, role: role || undefined, now }}
          pageSize={20}
          empty={empty}
        >
          {(rows) => <MemberTable accessId={access.id} rows={rows} onOpen={onOpen} />}
        </IndexList>
      )}
    </>
  );
}

"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { AccessGrid } from "@/components/browse/AccessGrid";
import { Chip } from "@/components/ui/Chip";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { MAX_SEARCH_LENGTH, useBrowseView } from "@/hooks/browse/useBrowseView";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import type { AccessRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { JOBS } from "@/lib/jobs/jobs";

const KINDS = [{ name: "", kind: "All" }, ...JOBS];
const SORTS = [
  { value: "", label: "Popular" },
  { value: "newest", label: "Newest" },
];

export function Listings(): ReactNode {
  const { filters, change, text, setText } = useBrowseView();
  const { search, job, model, sort } = filters;
  const now = useSteppedTime();
  const number = /^#?(\d{1,18})$/.exec(search)?.[1];

  const empty =
    search || job || model ? (
      <EmptyState title="Nothing matches">Try fewer words, or another kind.</EmptyState>
    ) : (
      <EmptyState title="Nothing is on offer yet">Be the first to sell here.</EmptyState>
    );

  return (
    <section aria-label="Browse" className="space-y-5">
      <div role="search" className="grid grid-cols-[minmax(0,1fr)_8rem] gap-3">
        <TextField
          label="Search"
          hideLabel
          type="search"
          placeholder="Name or number"
          maxLength={MAX_SEARCH_LENGTH}
          value={text}
          onChange={setText}
        />
        <Select
          label="Order"
          hideLabel
          options={SORTS}
          value={sort}
          onChange={(next) => change({ sort: next })}
        />
        <div className="col-span-2 flex flex-wrap gap-2">
          {KINDS.map(({ name, kind }) => (
            <Chip
              key={name}
              isCurrent={name === job && !model}
              onClick={() => change({ job: name, model: "" })}
            >
              {kind}
            </Chip>
          ))}
        </div>
      </div>
      {number && (
        <p className="text-sm">
          <Link href={`/access/${number}`} className="link">
            Open access #{number}
          </Link>
        </p>
      )}
      <IndexList<AsJson<AccessRow>>
        key={Object.values(filters).join()}
        path="accesses"
        params={{ ...filters, ended: "last", now }}
        pageSize={12}
        empty={empty}
      >
        {(rows) => <AccessGrid rows={rows} />}
      </IndexList>
    </section>
  );
}

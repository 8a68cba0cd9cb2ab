"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";

import { AccessGrid } from "@/components/browse/AccessGrid";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { useDebounced } from "@/hooks/browser/useDebounced";
import type { AccessRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { MODEL_NAMES } from "@/lib/trust/models";

const MODELS = [
  { value: "", label: "All kinds" },
  ...MODEL_NAMES.map((value) => ({ value, label: MODEL_LABELS[value] })),
];
const SORTS = [
  { value: "", label: "Popular" },
  { value: "newest", label: "Newest" },
];
const MAX_SEARCH_LENGTH = 100;

const among = (options: { value: string }[], wanted: string | null): string =>
  options.find(({ value }) => value === wanted)?.value ?? "";

export function HomePage(): ReactNode {
  const initial = useSearchParams();
  const [text, setText] = useState(initial.get("search")?.slice(0, MAX_SEARCH_LENGTH) ?? "");
  const [model, setModel] = useState(among(MODELS, initial.get("model")));
  const [sort, setSort] = useState(among(SORTS, initial.get("sort")));
  const params = { search: useDebounced(text.trim()), model, sort };
  const query = new URLSearchParams(Object.entries(params).filter(([, value]) => value)).toString();
  const number = /^#?(\d{1,18})$/.exec(params.search)?.[1];

  // In the address, so that Back returns to the same results.
  useEffect(() => {
    if (location.search.slice(1) !== query)
      history.replaceState(null, "", query ? `?${query}` : "/");
  }, [query]);

  const empty =
    params.search || model ? (
      <EmptyState title="No access matches">Try fewer words, or another way to pay.</EmptyState>
    ) : (
      <EmptyState title="Nothing is on offer yet">Create the first access.</EmptyState>
    );

  return (
    <div className="space-y-10 sm:space-y-12">
      <div className="max-w-2xl space-y-4 sm:pt-4">
        <h1 className="text-3xl font-semibold tracking-tight text-balance sm:text-5xl">
          Sell access to anything, with no middleman
        </h1>
        <p className="text-lg text-pretty text-muted">
          A ticket, a desk, a flat or your own work. You set the terms, and a contract guards the
          money for both sides.
        </p>
        <ButtonLink href="/access/new" size="lg" className="mt-2">
          Create an access
        </ButtonLink>
      </div>
      <section aria-label="Browse" className="space-y-5">
        <div
          role="search"
          className="grid grid-cols-2 gap-3 sm:grid-cols-[minmax(0,1fr)_12rem_10rem]"
        >
          <TextField
            label="Search"
            hideLabel
            type="search"
            placeholder="Search by name, words or number"
            maxLength={MAX_SEARCH_LENGTH}
            className="max-sm:col-span-2"
            value={text}
            onChange={setText}
          />
          <Select label="Way to pay" hideLabel options={MODELS} value={model} onChange={setModel} />
          <Select label="Order" hideLabel options={SORTS} value={sort} onChange={setSort} />
        </div>
        {number && (
          <p className="text-sm">
            <Link href={`/access/${number}`} className="link">
              Open access #{number}
            </Link>
          </p>
        )}
        <IndexList<AsJson<AccessRow>>
          key={query}
          path="accesses"
          params={params}
          pageSize={12}
          empty={empty}
        >
          {(rows) => <AccessGrid rows={rows} />}
        </IndexList>
      </section>
    </div>
  );
}

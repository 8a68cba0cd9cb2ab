"use client";

import type { ReactNode } from "react";

import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePage } from "@/hooks/indexer/usePage";
import type { fetchIndex, IndexParams } from "@/lib/indexer/client";
import type { Page } from "@/lib/indexer/page";

interface IndexListProps<Row> {
  path: string;
  /** Give the list a `key` that changes with these, so that each has a page of its own. */
  params?: IndexParams;
  pageSize?: number;
  /** Reads it by way of another route than the indexer's own. */
  ask?: typeof fetchIndex | undefined;
  /** Makes the list a section, which stays hidden until there is a row or a failure to show. */
  title?: string;
  empty?: ReactNode;
  children: (rows: Row[]) => ReactNode;
}

/** A list from the indexer, with its pager and its loading, empty and failed states. */
export function IndexList<Row>(props: IndexListProps<Row>): ReactNode {
  const { path, params, pageSize = 10, title, empty, ask, children } = props;
  const [page, setPage] = usePage(path, params);
  const query = useIndex<Page<Row>>(
    path,
    { ...params, page, pageSize },
    { keepPrevious: true, ask },
  );
  const isEmpty = ({ items }: Page<Row>): boolean => page === 0 && items.length === 0;

  const list = (
    <QueryState query={query} empty={empty} isEmpty={isEmpty}>
      {({ items, hasNext }) => (
        <>
          {children(items)}
          <Pager page={page} pageSize={pageSize} hasNext={hasNext} onChange={setPage} />
        </>
      )}
    </QueryState>
  );
  if (!title) return <>{list}</>;
  const isHidden = query.data ? isEmpty(query.data) : query.errorUpdateCount === 0;
  return !isHidden && <Section title={title}>{list}</Section>;
}

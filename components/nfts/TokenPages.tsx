"use client";

import type { ReactNode } from "react";
import type { Address, PublicClient } from "viem";

import { Card } from "@/components/ui/Card";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { usePage } from "@/hooks/indexer/usePage";
import type { Listing } from "@/lib/indexer/page";
import type { TokenPageQuery } from "@/lib/nfts/tokenPage";

const PAGE_SIZE = 8;

interface TokenPagesProps<Token> {
  address: Address;
  /** Without it, everyone's tokens. */
  owner?: Address;
  read: (client: PublicClient, query: TokenPageQuery) => Promise<Listing<Token>>;
  empty: ReactNode;
  /** A token's `<li>`. */
  children: (token: Token) => ReactNode;
}

/** An enumerable collection's tokens, a page at a time, straight from the chain. */
export function TokenPages<Token>({
  address,
  owner,
  read,
  empty,
  children,
}: TokenPagesProps<Token>): ReactNode {
  const [page, setPage] = usePage("tokens", { address, owner });
  const query = useChainRead(
    ["tokenPage", address, owner, page],
    (client) => read(client, { address, owner, offset: page * PAGE_SIZE, limit: PAGE_SIZE }),
    { keepPrevious: true },
  );
  // The last page empties when its last token is burnt or handed on.
  if (page > 0 && query.data && query.data.total <= page * PAGE_SIZE) setPage(page - 1);

  return (
    <QueryState query={query} empty={empty} isEmpty={({ total }) => total === 0}>
      {({ items, total }) => (
        <>
          <Card flush>
            <ul className="divide-y">{items.map(children)}</ul>
          </Card>
          <Pager page={page} pageSize={PAGE_SIZE} total={total} onChange={setPage} />
        </>
      )}
    </QueryState>
  );
}

"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { countAddresses } from "@/components/addresses/countAddresses";
import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Pager } from "@/components/ui/Pager";
import { QueryError } from "@/components/ui/QueryError";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { readAddress } from "@/lib/chain/address";
import { downloadCsv } from "@/lib/csv/downloadCsv";
import {
  getListAccounts,
  getListPage,
  isOnList,
  removeFromList,
  type AddressListInfo,
  type ListPage,
} from "@/lib/modules";

const PAGE_SIZE = 10;

/** Who is on a list: a page at a time, one address looked up, or all as a file. */
export function ListAccounts({
  list,
  isOwner,
}: {
  list: AddressListInfo;
  isOwner: boolean;
}): ReactNode {
  const { address, name, size } = list;
  const client = useChainClient();
  const [text, setText] = useState("");
  const [cursors, setCursors] = useState<(Address | undefined)[]>([]);
  const [sought, cursor] = [readAddress(text), cursors.at(-1)];

  const query = useChainRead(["listPage", address, sought, cursor], async (): Promise<ListPage> => {
    if (!sought) return getListPage(client, { address, cursor, limit: PAGE_SIZE });
    return { accounts: (await isOnList(client, { address, account: sought })) ? [sought] : [] };
  });
  const exporting = useMutation({
    networkMode: "always",
    async mutationFn() {
      const accounts = await getListAccounts(client, { address });
      await downloadCsv(
        name,
        ["address"],
        accounts.map((account) => [account]),
      );
    },
  });

  const exportButton = size > 0 && (
    <Button
      variant="secondary"
      size="sm"
      busy={exporting.isPending}
      onClick={() => exporting.mutate()}
    >
      <Download aria-hidden className="size-4" />
      Export CSV
    </Button>
  );
  let nothing = list.isInclusive
    ? "It is empty, so it lets nobody in."
    : "It is empty, so it lets everyone in.";
  if (size > 0)
    nothing = sought ? "That address is not on the list." : "There is nobody left on this page.";

  return (
    <Card title="On the list" description={countAddresses(size)} action={exportButton}>
      {exporting.error && <QueryError error={exporting.error} />}
      {size > 0 && (
        <AddressField
          hideLabel
          label="Look up an address"
          placeholder="Look up an address"
          value={text}
          onChange={setText}
        />
      )}
      <QueryState
        query={query}
        isEmpty={({ accounts }) => accounts.length === 0}
        empty={
          <p role="status" className="text-sm text-muted">
            {nothing}
          </p>
        }
      >
        {({ accounts }) => (
          <ul aria-label="Addresses on the list" className="divide-y text-sm">
            {accounts.map((account) => (
              <li key={account} className="flex min-h-11 items-center justify-between gap-3 py-1">
                <AddressLabel full address={account} className="min-w-0" />
                {isOwner && (
                  <WriteButton
                    compact
                    className="shrink-0"
                    variant="ghost"
                    size="sm"
                    id={`unlist-${address}-${account}`}
                    label="Remove"
                    aria-label={`Remove ${account}`}
                    doneMessage="The address is off the list"
                    call={() => removeFromList({ address, accounts: [account] })}
                  />
                )}
              </li>
            ))}
          </ul>
        )}
      </QueryState>
      {!sought && (
        <Pager
          page={cursors.length}
          pageSize={PAGE_SIZE}
          hasNext={query.data?.next !== undefined}
          onChange={(page) => setCursors([...cursors, query.data?.next].slice(0, page))}
        />
      )}
    </Card>
  );
}

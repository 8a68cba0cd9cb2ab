"use client";

import type { ReactNode } from "react";

import { LinkRow, RowList } from "@/components/access/LinkRow";
import { StatusBadge } from "@/components/connections/StatusBadge";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { RoundedAmount } from "@/components/ui/RoundedAmount";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { accessTitle, connectionPath, connectionTitle, partName } from "@/lib/access/names";
import type { ConnectionRow } from "@/lib/access/rows";
import type { JobWords } from "@/lib/access/words";
import { sameAddress } from "@/lib/chain/address";
import { stateOfRow } from "@/lib/connections/rowState";
import { describeNext } from "@/lib/connections/words";
import type { AsJson } from "@/lib/indexer/page";
import { formatCount } from "@/lib/text/format";

type Row = AsJson<ConnectionRow>;

/** What tells a row from its account's other ones, to follow a name. */
function notesOn({ number, quantity, options }: Row, words: JobWords): string {
  const notes = [
    quantity > 1 && formatCount(quantity, options?.date ? "ticket" : words.place),
    number > 0 && connectionTitle(number, words),
  ];
  return notes.map((note) => (note ? ` · ${note}` : "")).join("");
}

export function RoleOfRow({ row }: { row: Row }): ReactNode {
  return (
    <span>
      {partName(row.roleName)}
      <span className="text-muted">{notesOn(row, useJobWords())}</span>
    </span>
  );
}

/** Connections from the indexer, across accesses. Each leads to its own page. */
export function ConnectionRows({
  rows,
  wordsOf,
}: {
  rows: Row[];
  wordsOf: (row: Row) => JobWords;
}): ReactNode {
  const now = useChainTime();
  const { account } = useWallet();
  return (
    <RowList>
      {rows.map((row) => {
        const isMine = sameAddress(row.account, account);
        const state = now ? stateOfRow(row, now) : undefined;
        const date = state && now && describeNext(state, now);
        return (
          <LinkRow
            key={row.id}
            href={
              isMine && row.number === 0
                ? `/access/${row.accessId}`
                : connectionPath(row.accessId, row)
            }
            title={accessTitle(row.accessId, row.accessName)}
            aside={state && <StatusBadge state={state} />}
            detail={
              <>
                {isMine ? (
                  partName(row.roleName)
                ) : (
                  <AddressLabel address={row.account} copy={false} />
                )}
                {notesOn(row, wordsOf(row))}
                {BigInt(row.held) > 0n && state?.name !== "finished" && (
                  <>
                    {" "}
                    · <RoundedAmount
                      value={BigInt(row.held)}
                      currency={row.currency}
                      isInLink
                    />{" "}
                    {state?.isRefundDue ? "to be refunded" : "held"}
                  </>
                )}
                {date ? ` · ${date}` : null}
              </>
            }
          />
        );
      })}
    </RowList>
  );
}

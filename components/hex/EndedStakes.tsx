"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { IndexList } from "@/components/ui/IndexList";
import { Table, type Column } from "@/components/ui/Table";
import { Time } from "@/components/ui/Time";

type EndedStake = Record<"id" | "principal" | "proceeds" | "endedAt", string>;

/** The stakes that an account has ended. Hidden if there are none. */
export function EndedStakes({
  account,
  hexToken,
}: {
  account: Address;
  hexToken: Address;
}): ReactNode {
  const hex = (amount: string): ReactNode => <Amount value={BigInt(amount)} currency={hexToken} />;
  const columns: Column<EndedStake>[] = [
    { header: "Stake", cell: ({ id }) => `#${id}` },
    { header: "Ended", cell: ({ endedAt }) => <Time value={BigInt(endedAt)} format="date" /> },
    { header: "Staked", align: "right", cell: ({ principal }) => hex(principal) },
    { header: "Returned", align: "right", cell: ({ proceeds }) => hex(proceeds) },
  ];
  return (
    <IndexList<EndedStake> title="Ended stakes" path="hex/ended" params={{ account }}>
      {(rows) => (
        <Card flush>
          <Table label="Ended stakes" columns={columns} rows={rows} rowKey={({ id }) => id} />
        </Card>
      )}
    </IndexList>
  );
}

import type { ReactNode } from "react";
import type { Address } from "viem";

import { ContentCard } from "@/components/content/ContentCard";
import { PassCard } from "@/components/door/PassCard";
import { TicketsCard } from "@/components/events/TicketsCard";
import { AnswersCard } from "@/components/questions/AnswersCard";
import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

export interface MemberExtrasProps {
  access: Access;
  account: Address;
  holdings: readonly Connection[];
}

/** The cards beside a member's own connections. */
export function MemberExtras({ access, account, holdings }: MemberExtrasProps): ReactNode {
  const open = holdings.filter(({ status }) => status === "open");
  const tickets = open.filter(({ options }) => options?.date);
  return (
    <>
      {tickets.length > 0 && (
        <TicketsCard
          key={`tickets ${account}`}
          access={access}
          account={account}
          tickets={tickets}
        />
      )}
      {open.length > 0 && <ContentCard access={access} connections={open} />}
      {open.length > tickets.length && <PassCard key={account} access={access} />}
      <AnswersCard accessId={access.id} account={account} open={open.map(({ number }) => number)} />
    </>
  );
}

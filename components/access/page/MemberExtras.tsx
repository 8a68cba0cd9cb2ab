import type { ReactNode } from "react";
import type { Address } from "viem";

import { ContentCard } from "@/components/gate/content/ContentCard";
import { PassCard } from "@/components/gate/door/PassCard";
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
  if (open.length === 0) return null;
  return (
    <>
      <ContentCard access={access} connections={open} />
      <PassCard key={account} access={access} />
    </>
  );
}

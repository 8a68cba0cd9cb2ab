import type { ReactNode } from "react";
import type { Address } from "viem";

import { ContentCard } from "@/components/gate/content/ContentCard";
import { PassCard } from "@/components/gate/door/PassCard";
import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

export interface MemberExtrasProps {
  access: Access;
  account: Address;
  connection: Connection;
}

/** The cards beside a member's own connection. */
export function MemberExtras({ access, account, connection }: MemberExtrasProps): ReactNode {
  if (connection.status !== "open") return null;
  return (
    <>
      <ContentCard accessId={access.id} connection={connection} />
      <PassCard key={account} access={access} />
    </>
  );
}

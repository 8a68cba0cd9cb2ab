"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { MoneyToWithdraw } from "@/components/access/MoneyToWithdraw";
import type { TabProps } from "@/components/access/tab";
import { ConnectionCards } from "@/components/connections/ConnectionCards";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";

/** All that is left of an access that this site does not serve: the money in it, for whoever has a part in that. */
export function WayOut({
  access,
  member,
  number,
}: TabProps & { member: Address | undefined; number: number | undefined }): ReactNode {
  const { account } = useWallet();
  const owner = member ?? account;
  const holdings = useHoldings(access.id, owner).data ?? [];
  if (!account || !owner || holdings.length === 0) return null;
  return (
    <div className="mx-auto max-w-2xl space-y-6">
      <ConnectionCards
        access={access}
        account={owner}
        isMine={sameAddress(owner, account)}
        first={number}
      />
      <MoneyToWithdraw account={account} currencies={holdings.map(({ terms }) => terms.currency)} />
    </div>
  );
}

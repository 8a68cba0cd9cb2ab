"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { Card } from "@/components/ui/Card";
import { IndexList } from "@/components/ui/IndexList";
import { Time } from "@/components/ui/Time";
import { useBackedToken } from "@/hooks/backed/useBackedToken";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { getDrawableAmount, findAccessor, hasAccessorExpired } from "@/lib/backed/reads";

import { Allowance } from "./Allowance";
import { TokenRow } from "./TokenRow";

/** The indexer says which tokens to look at, and the chain says what can be drawn. */
export function DrawableTokens({ account }: { account: Address }): ReactNode {
  return (
    <IndexList<{ tokenId: string }>
      title="You may draw on"
      path="backed/drawable"
      params={{ account }}
    >
      {(rows) => (
        <Card flush>
          <ul className="divide-y">
            {rows.map(({ tokenId }) => (
              <DrawableRow key={tokenId} id={BigInt(tokenId)} account={account} />
            ))}
          </ul>
        </Card>
      )}
    </IndexList>
  );
}

function DrawableRow({ id, account }: { id: bigint; account: Address }): ReactNode {
  const { data: token } = useBackedToken(id);
  const now = useChainTime() ?? 0n;
  const accessor = token && findAccessor(token, account);
  if (!token || !accessor) return null;
  return (
    <TokenRow token={token} amount={getDrawableAmount(token, accessor)}>
      {hasAccessorExpired(accessor, now) ? (
        <>
          Your permission ended on <Time value={accessor.expiry} format="date" />
        </>
      ) : (
        <>
          Available now, of <Allowance accessor={accessor} currency={token.currency} />
        </>
      )}
    </TokenRow>
  );
}

"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { WithdrawRow, type Withdrawal } from "@/components/access/WithdrawRow";
import { WriteButton } from "@/components/write/WriteButton";

interface WithdrawalListProps {
  account: Address;
  withdrawals: readonly Withdrawal[];
}

/** The sums that wait for an account, and one action for all of them. */
export function WithdrawalList({ account, withdrawals }: WithdrawalListProps): ReactNode {
  return (
    <>
      <ul className="divide-y">
        {withdrawals.map((one) => (
          <WithdrawRow key={one.id} account={account} withdrawal={one} />
        ))}
      </ul>
      {withdrawals.length > 1 && (
        <div className="space-y-2 border-t pt-4">
          <WriteButton
            id={`withdraw-all-${account}`}
            label="Withdraw all"
            doneMessage="All the money is withdrawn"
            call={withdrawals.map(({ toCall }) => toCall(account))}
          />
          <p className="text-[13px] text-muted">Your wallet asks you to confirm each sum.</p>
        </div>
      )}
    </>
  );
}

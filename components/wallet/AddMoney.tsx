"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Loading } from "@/components/ui/Skeleton";
import { useWallet } from "@/hooks/chain/useWallet";
import { useBalance } from "@/hooks/money/useBalance";

const Instructions = dynamic(
  async () => (await import("@/components/wallet/MoneyInstructions")).MoneyInstructions,
  { loading: () => <Loading rows={2} /> },
);

/** How to get the wallet up to `amount`. It shows only while there is less, and goes when the money has come. */
export function AddMoney({ currency, amount }: { currency: Address; amount: bigint }): ReactNode {
  const { account } = useWallet();
  const balance = useBalance(currency).data;
  if (!account || balance === undefined || balance >= amount) return null;
  return <Instructions account={account} currency={currency} amount={amount - balance} />;
}

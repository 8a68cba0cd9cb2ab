import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";
import { useAccount } from "wagmi";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { getCurrencyBalance } from "@/lib/money/currency";

/** What an account holds of a currency. The account defaults to the connected one. */
export function useBalance(currency: Address | undefined, owner?: Address): UseQueryResult<bigint> {
  const { address } = useAccount();
  const account = owner ?? address;
  return useChainRead(
    ["balance", currency?.toLowerCase(), account?.toLowerCase()],
    currency && account && ((client) => getCurrencyBalance(client, { currency, account })),
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useAppConfig } from "@/hooks/useAppConfig";
import { useChainRead } from "@/hooks/useChainRead";
import { getCurrency, type CurrencyInfo } from "@/lib/money/currency";

/** The symbol and decimals of ETH (the zero address) or a token. */
export function useCurrency(address: Address | undefined): UseQueryResult<CurrencyInfo> {
  const known = useAppConfig().knownTokens;
  return useChainRead(
    ["currency", address?.toLowerCase()],
    address && ((client) => getCurrency(client, { address, known })),
    { isConstant: true },
  );
}

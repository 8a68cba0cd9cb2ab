import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/useChainRead";
import { useDeployment } from "@/hooks/useDeployment";
import { getCurrency, type CurrencyInfo } from "@/lib/money/currency";
import { getKnownTokens } from "@/lib/money/knownTokens";

/** The symbol and decimals of ETH (the zero address) or a token. */
export function useCurrency(address: Address | undefined): UseQueryResult<CurrencyInfo> {
  const known = getKnownTokens(useDeployment());
  return useChainRead(
    ["currency", address?.toLowerCase()],
    address && ((client) => getCurrency(client, { address, known })),
    { isConstant: true },
  );
}

import type { UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { getCurrency, NotATokenError, type CurrencyInfo } from "@/lib/money/currency";

/** The symbol and decimals of ETH (the zero address) or a token. */
export function useCurrency(address: Address | undefined): UseQueryResult<CurrencyInfo> {
  const known = useAppConfig().knownTokens;
  return useChainRead(
    ["currency", address?.toLowerCase()],
    address && ((client) => getCurrency(client, { address, known })),
    { isConstant: true },
  );
}

export const PRICE_UNREAD = "The price can't be read just now.";

/** A currency, or why there is none. Undefined until it has first been asked for. */
export function useCurrencyReading(
  address: Address | undefined,
): CurrencyInfo | "outage" | "notAToken" | undefined {
  const { data, error, errorUpdateCount } = useCurrency(address);
  // A query forgets its error while it tries again.
  const [lastError, setLastError] = useState(error);
  if (error && error !== lastError) setLastError(error);
  if (data || errorUpdateCount === 0) return data;
  return lastError instanceof NotATokenError ? "notAToken" : "outage";
}

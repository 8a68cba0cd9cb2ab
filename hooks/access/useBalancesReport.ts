import { getAddress, type Address } from "viem";

import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { BalancesReport } from "@/lib/access/rows";
import { ETH } from "@/lib/chain/call";
import type { AsJson } from "@/lib/indexer/page";

export interface Balances {
  report: AsJson<BalancesReport> | undefined;
  isUnavailable: boolean;
  /** Where to look on the chain. Without the indexer, that is ETH, the known tokens and `also`. */
  currencies: Address[];
}

export function useBalancesReport(account: Address, also: readonly Address[] = []): Balances {
  const known = useAppConfig().knownTokens;
  const now = useSteppedTime();
  const { data, errorUpdatedAt, dataUpdatedAt } = useIndex<AsJson<BalancesReport>>(
    now !== undefined && `accounts/${account}/balances`,
    { now },
    { keepPrevious: true },
  );
  const listed = [...(data?.credits ?? []), ...(data?.bonds ?? [])].map(({ currency }) => currency);
  const currencies = new Set([ETH, ...known, ...also, ...listed].map((one) => getAddress(one)));
  return {
    report: data,
    isUnavailable: errorUpdatedAt > dataUpdatedAt,
    currencies: [...currencies],
  };
}

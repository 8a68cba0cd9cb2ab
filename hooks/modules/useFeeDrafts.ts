import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useRecipients } from "@/hooks/addresses/useRecipient";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { readFeeDrafts, type Decimals, type FeeDraft } from "@/lib/modules/feeDraft";
import { findCurrency } from "@/lib/money/currency";

export function useDecimals(
  currencies: readonly (Address | undefined)[],
): UseQueryResult<Decimals> {
  const addresses = [...new Set(currencies)].filter((address) => address !== undefined).sort();
  return useChainRead(
    ["decimals", ...addresses],
    async (client) => {
      const found = await Promise.all(
        addresses.map((address) => findCurrency(client, { address })),
      );
      return Object.fromEntries(
        addresses.map((address, index) => [address, found[index]?.decimals]),
      );
    },
    { isConstant: true, keepPrevious: true },
  );
}

/** The fees in a form, or the first thing to put right. */
export function useFeeDrafts(drafts: readonly FeeDraft[]): ReturnType<typeof readFeeDrafts> {
  const recipients = useRecipients(drafts.map(({ recipient }) => recipient));
  const { data: decimals = {} } = useDecimals(drafts.map(({ currency }) => currency));
  return readFeeDrafts(drafts, { decimals, recipients });
}

import type { Address } from "viem";

import { useAppConfig } from "@/hooks/useAppConfig";
import { sameAddress } from "@/lib/addresses/address";

/** The name of a demo account, such as "Holder". Other chains have none. */
export function useAccountName(address: Address | undefined): string | undefined {
  return useAppConfig().namedAccounts.find((named) => sameAddress(named.address, address))?.name;
}

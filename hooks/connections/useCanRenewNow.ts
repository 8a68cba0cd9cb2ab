import { useChainRead } from "@/hooks/chain/useChainRead";
import type { ConnectionRef } from "@/lib/access/types";
import { isContractWallet } from "@/lib/chain/address";
import { supports } from "@/lib/config/features";

/**
 * Whether a member can carry out their own order. The second release's registry refuses that as a
 * signed call, which is all that a wallet with no ETH can make. The worker renews for them.
 */
export function useCanRenewNow({ contracts, account }: ConnectionRef, isDue: boolean): boolean {
  const canBeSigned = supports(contracts, "signedCarryOut");
  const canSend = useChainRead(
    ["canSend", account],
    isDue &&
      !canBeSigned &&
      (async (client) =>
        (await client.getBalance({ address: account })) > 0n ||
        isContractWallet({ client, account })),
  ).data;
  return Boolean(canBeSigned || canSend);
}

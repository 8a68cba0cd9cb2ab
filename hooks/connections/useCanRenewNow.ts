import { useRevisedSales } from "@/hooks/access/useRevisedSales";
import { useChainRead } from "@/hooks/chain/useChainRead";
import type { ConnectionRef } from "@/lib/access/types";
import { isContractWallet } from "@/lib/chain/address";

/**
 * Whether a member can carry out their own order. The second release's registry refuses that as a
 * signed call, which is all that a wallet with no ETH can make. The worker renews for them.
 */
export function useCanRenewNow({ account }: ConnectionRef, isDue: boolean): boolean {
  const isRevised = useRevisedSales(isDue);
  const canSend = useChainRead(
    ["canSend", account],
    isRevised === false &&
      (async (client) =>
        (await client.getBalance({ address: account })) > 0n ||
        isContractWallet({ client, account })),
  ).data;
  return Boolean(isRevised || canSend);
}

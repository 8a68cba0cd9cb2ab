import { useSyncExternalStore } from "react";
import type { Address } from "viem";
import { useAccount } from "wagmi";

import { useAppConfig } from "@/hooks/config/useAppConfig";
import { createStore } from "@/lib/browser/store";

/** Counts requests for the wallet list, which is loaded on the first. */
export const connectRequests = createStore(0);
/** Turns true once the wallet of an earlier visit has had its chance to reconnect. */
export const hasReconnected = createStore(false);

export interface Wallet {
  account: Address | undefined;
  /** True just after the page loads, while we don't know yet whether there is an account. */
  isLoading: boolean;
  isWrongNetwork: boolean;
  /** Opens the list of wallets. */
  connect: () => void;
}

function connect(): void {
  connectRequests.set(connectRequests.get() + 1);
}

export function useWallet(): Wallet {
  const { chain } = useAppConfig();
  const { address, chainId } = useAccount();
  const isSettled = useSyncExternalStore(hasReconnected.subscribe, hasReconnected.get, () => false);
  const account = isSettled ? address : undefined;
  return {
    account,
    isLoading: !isSettled,
    isWrongNetwork: account !== undefined && chainId !== chain.id,
    connect,
  };
}

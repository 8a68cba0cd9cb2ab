"use client";

import dynamic from "next/dynamic";
import { useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useConfig, useConnectors } from "wagmi";

import { connectRequests, hasReconnected } from "@/hooks/chain/useWallet";
import { SAFE_CONNECTOR_ID } from "@/lib/passkeys/remembered";

const WalletList = dynamic(
  () => import("@/components/wallet/WalletList").then((m) => m.WalletList),
  {
    ssr: false,
  },
);
const NoWalletDialog = dynamic(
  () => import("@/components/wallet/NoWalletDialog").then((m) => m.NoWalletDialog),
  { ssr: false },
);

/** A locked wallet may never answer, and the page must not wait on it for long. */
const RECONNECT_PATIENCE_MS = 3_000;

/** Notes when reconnecting is over, and loads RainbowKit the first time that someone asks for it. */
export function WalletHost(): ReactNode {
  const wagmi = useConfig();
  const hasWallets = useConnectors().some(({ id }) => id !== SAFE_CONNECTOR_ID);
  const requests = useSyncExternalStore(connectRequests.subscribe, connectRequests.get, () => 0);

  useEffect(() => {
    const settle = (): void => hasReconnected.set(true);
    const timer = setTimeout(settle, RECONNECT_PATIENCE_MS);
    const unsubscribe = wagmi.subscribe(
      ({ status }) => status,
      (status) => (status === "connected" || status === "disconnected") && settle(),
    );
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [wagmi]);

  if (requests === 0) return null;
  return hasWallets ? <WalletList request={requests} /> : <NoWalletDialog key={requests} />;
}

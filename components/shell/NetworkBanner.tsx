"use client";

import type { ReactNode } from "react";

import { SwitchNetworkButton } from "@/components/wallet/SwitchNetworkButton";
import { useChainWatcher } from "@/hooks/chain/useChainWatcher";
import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";

/** Watches the chain, and speaks up when it is out of reach or the wallet is on another. */
export function NetworkBanner(): ReactNode {
  const { chain } = useAppConfig();
  const { isDown } = useChainWatcher();
  const { isWrongNetwork } = useWallet();
  if (!isDown && !isWrongNetwork) return null;

  return (
    <aside aria-label="Network" className="border-b bg-warn-soft text-sm text-warn">
      <div className="page-width flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-2.5">
        <p role="alert" className="font-medium">
          {isDown
            ? `We can't reach ${chain.name}. Figures may be out of date, and we keep trying.`
            : "Your wallet is on another network."}
        </p>
        {!isDown && <SwitchNetworkButton />}
      </div>
    </aside>
  );
}

"use client";

import type { ReactNode } from "react";
import { useSwitchChain } from "wagmi";

import { Button } from "@/components/ui/Button";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { isRejection } from "@/lib/chain/rpcFailure";

export function SwitchNetworkButton({ onSwitched }: { onSwitched?: () => void }): ReactNode {
  const { chain } = useAppConfig();
  const { switchChain, isPending, error } = useSwitchChain();
  return (
    <span className="inline-flex flex-wrap items-center gap-x-3 gap-y-1">
      <Button
        variant="secondary"
        size="sm"
        busy={isPending}
        onClick={() => switchChain({ chainId: chain.id }, { onSuccess: onSwitched })}
      >
        Switch to {chain.name}
      </Button>
      {error && !isRejection(error) && (
        <span className="text-sm">That didn&apos;t work. Pick the network in your wallet.</span>
      )}
    </span>
  );
}

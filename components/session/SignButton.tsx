"use client";

import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import type { ButtonLook } from "@/components/ui/buttonStyle";
import { Notice } from "@/components/ui/Notice";
import { SwitchNetworkButton } from "@/components/wallet/SwitchNetworkButton";
import { useWallet } from "@/hooks/chain/useWallet";

interface SignButtonProps extends ButtonLook {
  label: string;
  /** From `useSigning`. */
  signing: UseMutationResult<unknown, Error, void>;
}

/** Asks for a signature, on the right network, and says why if none came. */
export function SignButton({ label, signing, ...look }: SignButtonProps): ReactNode {
  const { isWrongNetwork } = useWallet();
  if (isWrongNetwork) return <SwitchNetworkButton />;
  return (
    <div className="space-y-3">
      <Button {...look} busy={signing.isPending} onClick={() => signing.mutate()}>
        {signing.isPending ? "Waiting for your signature" : label}
      </Button>
      {signing.error && <Notice tone="bad">{signing.error.message}</Notice>}
    </div>
  );
}

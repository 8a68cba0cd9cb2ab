"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { useOpenSafe } from "@/hooks/passkeys/useSafeAccount";
import { useChainClient } from "@/hooks/useAppConfig";
import { useDeployment } from "@/hooks/useDeployment";
import { useServices } from "@/hooks/useServices";
import type { SafeContracts } from "@/lib/safe/safe";

/** The way in for someone with no wallet. It shows only where a relayer can pay for the account. */
export function PasskeyButtons({ onDone }: { onDone?: () => void }): ReactNode {
  const client = useChainClient();
  const { contracts } = useDeployment();
  const opening = useOpenSafe(async (which: "own" | "existing") => {
    const { openPasskeyAccount } = await import("@/lib/safe/openPasskey");
    return openPasskeyAccount(client, contracts as SafeContracts, which);
  });
  if (!useServices()?.relayer || !contracts.SafePasskeyFactory || !window.PublicKeyCredential)
    return null;

  function open(which: "own" | "existing"): void {
    // A passkey belongs to a domain, and an IP address is none.
    if (location.hostname === "127.0.0.1")
      return location.assign(location.href.replace("127.0.0.1", "localhost"));
    opening.mutate(which, { onSuccess: onDone });
  }

  return (
    <div className="flex w-full flex-col gap-2">
      <Button
        variant="secondary"
        size="lg"
        fullWidth
        busy={opening.isPending}
        onClick={() => open("own")}
      >
        Continue with a passkey
      </Button>
      {opening.error && <Notice tone="bad">{opening.error.message}</Notice>}
      <p className="text-center text-[13px] text-muted">
        No wallet needed.{" "}
        <button type="button" className="link" onClick={() => open("existing")}>
          I already have one
        </button>
      </p>
    </div>
  );
}

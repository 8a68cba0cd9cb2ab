"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useServices } from "@/hooks/health/useServices";
import { useOpenSafe } from "@/hooks/passkeys/useSafeAccount";
import type { SafeContracts } from "@/lib/config/deployment";
import type { PasskeyChoice } from "@/lib/passkeys/openPasskey";

const OTHER_WAYS: [PasskeyChoice, label: string][] = [
  ["existing", "I already have one"],
  ["new", "Make a new one"],
];

/** The way in for someone with no wallet. It shows only where a relayer can pay for the account. */
export function PasskeyButtons({ onDone }: { onDone?: () => void }): ReactNode {
  const client = useChainClient();
  const { contracts } = useDeployment();
  const opening = useOpenSafe(async (choice: PasskeyChoice) => {
    const { openPasskeyAccount } = await import("@/lib/passkeys/openPasskey");
    return openPasskeyAccount(client, contracts as SafeContracts, choice);
  });
  if (!useServices()?.relayer || !contracts.SafePasskeyFactory || !window.PublicKeyCredential)
    return null;

  function open(choice: PasskeyChoice): void {
    // A passkey belongs to a domain, and an IP address is none.
    if (location.hostname === "127.0.0.1")
      return location.assign(location.href.replace("127.0.0.1", "localhost"));
    opening.mutate(choice, { onSuccess: onDone });
  }

  return (
    <div className="flex w-full flex-col gap-2">
      <Button
        variant="secondary"
        size="lg"
        fullWidth
        busy={opening.isPending}
        onClick={() => open("any")}
      >
        Continue with a passkey
      </Button>
      {opening.error && <Notice tone="bad">{opening.error.message}</Notice>}
      <p className="text-center text-[13px] text-muted">
        No wallet needed. It offers a passkey that you have, or else makes one.
      </p>
      <p className="flex justify-center gap-4 text-[13px]">
        {OTHER_WAYS.map(([choice, label]) => (
          <button
            key={choice}
            type="button"
            className="link py-1"
            disabled={opening.isPending}
            onClick={() => open(choice)}
          >
            {label}
          </button>
        ))}
      </p>
    </div>
  );
}

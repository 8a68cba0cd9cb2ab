"use client";

import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { SignButton } from "@/components/session/SignButton";
import { Card } from "@/components/ui/Card";
import { Dialog } from "@/components/ui/Dialog";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useSigning } from "@/hooks/session/useSigning";
import type { Access } from "@/lib/access/types";
import { measureClockOffset } from "@/lib/door/serverClock";

const PassCode = dynamic(() => import("@/components/door/PassCode").then((file) => file.PassCode), {
  loading: () => <Loading rows={4} />,
});

export function PassCard({ access }: { access: Access }): ReactNode {
  const { chainId, contracts } = useDeployment();
  const name = useAccessName(access);
  const [pass, setPass] = useState<{ text: string; clockOffset: number }>();
  const signing = useSigning(async (wallet) => {
    const [{ DOOR_AUDIENCE: audience, PASS_SECONDS, signPass }, clockOffset] = await Promise.all([
      import("@/lib/guard/pass"),
      measureClockOffset(),
    ]);
    const expiresAt = Math.floor((Date.now() + clockOffset) / 1_000) + PASS_SECONDS;
    const scope = { chainId, contracts, accessId: access.id, audience };
    setPass({ text: await signPass(wallet, { ...scope, expiresAt }), clockOffset });
  });

  return (
    <div>
      <Card
        title="Door pass"
        description="A QR code to show at the door. Signing it costs nothing."
      >
        <SignButton variant="secondary" label="Show my pass" signing={signing} />
      </Card>
      <Dialog
        open={pass !== undefined}
        title="Your door pass"
        description={name}
        onClose={() => setPass(undefined)}
      >
        {pass && (
          <PassCode
            pass={pass.text}
            clockOffset={pass.clockOffset}
            renewal={<SignButton label="Sign a new pass" signing={signing} />}
          />
        )}
      </Dialog>
    </div>
  );
}

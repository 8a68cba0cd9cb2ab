"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";

/** Where a helper's link leads. */
export function JoinTeamPage({ accessId }: { accessId: bigint }): ReactNode {
  const router = useRouter();
  const join = useGateWrite<void, void>(async () => {
    const { rights } = await askGate(`access/${accessId}/staff-links/accept`, "POST", {
      token: location.hash.slice(1),
    });
    router.replace(`/access/${accessId}/${rights.join() === "door" ? "door" : "manage"}`);
  }, `access/${accessId}/rights`);
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <SubpageHeader access={access} title="Join the team" />
          <SignedIn purpose="join the team">
            <Card>
              <p className="text-sm">
                You are asked to help here. It costs nothing, and you can&apos;t move any money.
              </p>
              {join.error && <Notice tone="bad">{join.error.message}</Notice>}
              <Button
                size="lg"
                fullWidth
                busy={join.isPending || join.isSuccess}
                onClick={() => join.mutate()}
              >
                Join the team
              </Button>
            </Card>
          </SignedIn>
        </div>
      )}
    </AccessGuard>
  );
}

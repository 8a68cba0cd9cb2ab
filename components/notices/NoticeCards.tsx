"use client";

import type { ReactNode } from "react";

import { EmailForm } from "@/components/notices/EmailForm";
import { GateState } from "@/components/session/GateState";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { Notice } from "@/components/ui/Notice";
import { useServices } from "@/hooks/health/useServices";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";

const FEED = "me/feed";

/** Where the wallet's account hears of deadlines and payments. Put it inside `SignedIn`. */
export function NoticeCards(): ReactNode {
  const services = useServices();
  if (!services?.worker) return null;
  return (
    <>
      {services.mail && (
        <Card title="By email" level={3}>
          <EmailForm />
        </Card>
      )}
      <Card
        title="In your calendar"
        level={3}
        description="Subscribe to this link in any calendar app. Whoever has it can see your deadlines."
      >
        <Feed />
      </Card>
    </>
  );
}

function Feed(): ReactNode {
  const renew = useGateWrite<void, unknown>(() => askGate(FEED, "POST"), FEED);
  return (
    <GateState query={useGateRead(FEED)}>
      {({ url }) => (
        <div className="space-y-4">
          {url && <CopyField label="Calendar link" text={url} />}
          {renew.error && <Notice tone="bad">{renew.error.message}</Notice>}
          <Button variant="secondary" busy={renew.isPending} onClick={() => renew.mutate()}>
            {url ? "Replace the link" : "Make a calendar link"}
          </Button>
        </div>
      )}
    </GateState>
  );
}

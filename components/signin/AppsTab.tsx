"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { AppForm } from "@/components/signin/AppForm";
import { AppSettings } from "@/components/signin/AppSettings";
import { Card } from "@/components/ui/Card";
import { ConfirmButton } from "@/components/ui/ConfirmButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { roleNames } from "@/lib/access/names";
import { askGate } from "@/lib/http/api";
import type { App, Credentials } from "@/lib/signin/schemas";

export function AppsTab({ access }: TabProps): ReactNode {
  return (
    <SignedIn purpose="put an app behind this">
      <Apps access={access} />
    </SignedIn>
  );
}

function Apps({ access }: TabProps): ReactNode {
  const { buyer } = useJobWords();
  const path = `access/${access.id}/apps` as const;
  /** The secret that was last made. Nothing can show it again. */
  const [fresh, setFresh] = useState<Credentials>();

  return (
    <GateState query={useGateRead(path)}>
      {({ items }) => (
        <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
          <div className="min-w-0 space-y-6">
            {items.length === 0 && (
              <EmptyState title="No app yet">
                A wiki, a forum or a dashboard that speaks OpenID Connect can let in only your{" "}
                {buyer}s. Any other can, behind oauth2-proxy.
              </EmptyState>
            )}
            {items.map((app) => (
              <AppCard key={app.clientId} {...{ access, app, fresh }} onFresh={setFresh} />
            ))}
          </div>
          <AppForm access={access} onAdded={setFresh} />
        </div>
      )}
    </GateState>
  );
}

interface AppCardProps extends TabProps {
  app: App;
  fresh: Credentials | undefined;
  onFresh: (credentials: Credentials) => void;
}

function AppCard({ access, app, fresh, onFresh }: AppCardProps): ReactNode {
  const { offer } = useJobWords();
  const apps = `access/${access.id}/apps` as const;
  const path = `${apps}/${app.clientId}` as const;
  const replace = useGateWrite<void, void>(async () =>
    onFresh(await askGate(`${path}/secret`, "POST")),
  );
  const remove = useGateWrite<void, unknown>(() => askGate(path, "DELETE"), apps);
  return (
    <Card title={app.name} description={roleNames(access, app.roles) || `Any ${offer}`}>
      <AppSettings
        app={app}
        secret={fresh?.clientId === app.clientId ? fresh.clientSecret : undefined}
      />
      <div className="flex flex-wrap gap-2">
        <ConfirmButton
          label="Replace the secret"
          variant="secondary"
          size="sm"
          description="The app lets nobody in until it has the new one."
          confirm="Replace it"
          action={replace}
        />
        <ConfirmButton
          label="Remove"
          title="Remove this app"
          size="sm"
          description="Nobody can sign in to it any more."
          confirm="Remove the app"
          action={remove}
        />
      </div>
    </Card>
  );
}

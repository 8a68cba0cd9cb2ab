"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { AppForm } from "@/components/signin/AppForm";
import { AppSettings } from "@/components/signin/AppSettings";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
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
  const { buyer, offer } = useJobWords();
  const path = `access/${access.id}/apps` as const;
  /** The secret that was last made. Nothing can show it again. */
  const [fresh, setFresh] = useState<Credentials>();
  const change = useGateWrite((write: () => Promise<unknown>) => write(), path);
  const rolesOf = ({ roles }: App): string =>
    access.roles
      .filter(({ id }) => roles.includes(id))
      .map(({ name }) => partName(name))
      .join(", ") || `Any ${offer}`;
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
            {change.error && <Notice tone="bad">{change.error.message}</Notice>}
            {items.map((app) => (
              <Card key={app.clientId} title={app.name} description={rolesOf(app)}>
                <AppSettings
                  app={app}
                  secret={fresh?.clientId === app.clientId ? fresh.clientSecret : undefined}
                />
                <div className="flex flex-wrap gap-2">
                  <DialogButton
                    label="Replace the secret"
                    size="sm"
                    description="The app lets nobody in until it has the new one."
                  >
                    {(close) => (
                      <Button
                        fullWidth
                        onClick={() =>
                          change.mutate(
                            async () =>
                              setFresh(await askGate(`${path}/${app.clientId}/secret`, "POST")),
                            { onSettled: close },
                          )
                        }
                      >
                        Replace it
                      </Button>
                    )}
                  </DialogButton>
                  <DialogButton
                    label="Remove"
                    title="Remove this app"
                    variant="ghost"
                    size="sm"
                    description="Nobody can sign in to it any more."
                  >
                    {(close) => (
                      <Button
                        variant="danger"
                        fullWidth
                        onClick={() =>
                          change.mutate(() => askGate(`${path}/${app.clientId}`, "DELETE"), {
                            onSettled: close,
                          })
                        }
                      >
                        Remove the app
                      </Button>
                    )}
                  </DialogButton>
                </div>
              </Card>
            ))}
          </div>
          <AppForm access={access} onAdded={setFresh} />
        </div>
      )}
    </GateState>
  );
}

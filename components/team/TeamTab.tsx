"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { HelperForm } from "@/components/team/HelperForm";
import { RightsField } from "@/components/team/RightsField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { Notice } from "@/components/ui/Notice";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { RIGHT_WORDS, TEAM_LINK_DAYS } from "@/lib/team/team";

export function TeamTab({ access }: TabProps): ReactNode {
  return (
    <SignedIn purpose="name your team">
      <Team accessId={access.id} />
    </SignedIn>
  );
}

function Team({ accessId }: { accessId: bigint }): ReactNode {
  const path = `access/${accessId}/staff` as const;
  const change = useGateWrite((write: () => Promise<unknown>) => write(), path);
  return (
    <GateState query={useGateRead(path)}>
      {({ items, links }) => (
        <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
          <Card
            title="Your team"
            description="Helpers need no funds. Money and terms stay with you, and the team ends if the access changes hands."
          >
            {items.length + links.length === 0 && <p className="text-sm text-muted">Nobody yet.</p>}
            {change.error && <Notice tone="bad">{change.error.message}</Notice>}
            <ul aria-label="Team" className="divide-y text-sm empty:hidden">
              {items.map(({ account, name, rights }) => (
                <Place
                  key={account}
                  name={name}
                  label={name || account}
                  onRemove={() => change.mutate(() => askGate(`${path}/${account}`, "DELETE"))}
                >
                  <AddressLabel address={account} />
                  <RightsField
                    isBrief
                    value={rights}
                    onChange={(next) =>
                      change.mutate(() =>
                        askGate(`${path}/${account}`, "PUT", { name, rights: next }),
                      )
                    }
                  />
                </Place>
              ))}
              {links.map(({ token, name, rights }) => (
                <Place
                  key={token}
                  name={name}
                  label={name || "the link"}
                  onRemove={() =>
                    change.mutate(() => askGate(`${path}-links/withdraw`, "POST", { token }))
                  }
                >
                  <p className="text-muted">
                    {rights.map((right) => RIGHT_WORDS[right].label).join(", ")}. Send them this
                    link. It works once, within {TEAM_LINK_DAYS} days.
                  </p>
                  <CopyField
                    label={`Link for ${name || "a helper"}`}
                    text={`${location.origin}/access/${accessId}/team#${token}`}
                  />
                </Place>
              ))}
            </ul>
          </Card>
          <HelperForm path={path} />
        </div>
      )}
    </GateState>
  );
}

function Place({
  name,
  label,
  onRemove,
  children,
}: {
  name: string;
  label: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex items-start justify-between gap-3 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0 flex-1 space-y-2">
        {name && <p className="font-medium wrap-anywhere">{name}</p>}
        {children}
      </div>
      <Button variant="secondary" size="sm" aria-label={`Remove ${label}`} onClick={onRemove}>
        Remove
      </Button>
    </li>
  );
}

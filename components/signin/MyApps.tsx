"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";

const PATH = "me/apps";

/** Put it inside `SignedIn`. */
export function MyApps(): ReactNode {
  const apps = useGateRead(PATH).data?.items ?? [];
  const withdraw = useGateWrite(
    (clientId: string) => askGate(`${PATH}/${clientId}`, "DELETE"),
    PATH,
  );
  if (apps.length === 0) return null;
  return (
    <Card
      title="Apps that you sign in to"
      level={3}
      description="Once you withdraw, an app learns nothing more. It keeps what it was told."
    >
      {withdraw.error && <Notice tone="bad">{withdraw.error.message}</Notice>}
      <ul className="divide-y text-sm">
        {apps.map(({ clientId, name, sharesName, sharesEmail }) => (
          <li
            key={clientId}
            className="flex items-center justify-between gap-3 py-3 first:pt-0 last:pb-0"
          >
            <div className="min-w-0">
              <p dir="auto" className="font-medium wrap-anywhere">
                {name}
              </p>
              <p className="text-[13px] text-muted">
                It knows your{" "}
                {["account", sharesName && "name", sharesEmail && "email address"]
                  .filter(Boolean)
                  .join(", ")}
              </p>
            </div>
            <Button
              variant="secondary"
              size="sm"
              aria-label={`Withdraw from ${name}`}
              onClick={() => withdraw.mutate(clientId)}
            >
              Withdraw
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}

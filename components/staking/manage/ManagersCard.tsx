"use client";

import { useState, type ReactNode } from "react";

import { FieldRow } from "@/components/staking/manage/FieldRow";
import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { WriteButton } from "@/components/write/WriteButton";
import { readAddress } from "@/lib/chain/address";
import { setPoolManager } from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";

export function ManagersCard({ pool: { address, managers } }: { pool: Pool }): ReactNode {
  const [text, setText] = useState("");
  const account = readAddress(text);

  return (
    <Card
      title="Managers"
      description="They set the waits and choose the collections. Any collection that they add earns from your funds."
    >
      {managers.length > 0 && (
        <ul aria-label="Managers" className="space-y-2 text-sm">
          {managers.map((manager) => (
            <li key={manager} className="flex items-center justify-between gap-3">
              <AddressLabel address={manager} />
              <WriteButton
                compact
                variant="ghost"
                size="sm"
                label="Dismiss"
                doneMessage="The manager is dismissed"
                call={setPoolManager({ address, account: manager, isManager: false })}
              />
            </li>
          ))}
        </ul>
      )}
      <FieldRow
        field={<AddressField label="New manager" value={text} onChange={setText} />}
        id={`manager-${address}`}
        label="Add manager"
        doneMessage="The manager is added"
        call={account && setPoolManager({ address, account, isManager: true })}
        disabledReason={
          account ? managers.includes(account) && "They are one already." : "Enter their address."
        }
        onSuccess={() => setText("")}
      />
    </Card>
  );
}

"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { QueryState } from "@/components/ui/QueryState";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { partName } from "@/lib/access/names";
import { createBadge, getBadge } from "@/lib/sales/badges";

export function BadgeCard({ access }: TabProps): ReactNode {
  const { offer } = useJobWords();
  const [role, setRole] = useState(0);
  const ref = { ...useAccessRef(access.id), role };
  const roles = [
    { value: 0, label: `Every ${offer}` },
    ...access.roles.map(({ id, name }) => ({ value: id, label: partName(name) })),
  ];
  return (
    <Card
      title="An address for other tools"
      description="Give it as an ERC-721 contract to a tool that checks balances, such as Guild or Snapshot. Members have a balance while they are let in."
    >
      <Select label="Members of" options={roles} value={role} onChange={setRole} />
      <QueryState
        query={useChainRead(["badge", access.id, role], (client) => getBadge(client, ref))}
      >
        {(badge) =>
          badge ? (
            <CopyField label="The address" text={badge} />
          ) : (
            <WriteButton
              variant="secondary"
              label="Create the address"
              doneMessage="The address works"
              call={createBadge(ref)}
            />
          )
        }
      </QueryState>
    </Card>
  );
}

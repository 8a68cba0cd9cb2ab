"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { GateState } from "@/components/session/GateState";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";

export function OneEntry({ access }: TabProps): ReactNode {
  const path = `access/${access.id}/door` as const;
  const save = useGateWrite((oneEntry: boolean) => askGate(path, "PUT", { oneEntry }), path);
  return (
    <Card>
      <GateState query={useGateRead(path)}>
        {({ oneEntry }) => (
          <Checkbox
            label="One entry for each ticket"
            hint="A ticket that has been let in gets a No at every door. Without this it gets a Yes, with a warning."
            error={save.error?.message}
            checked={save.isPending ? save.variables : oneEntry}
            onChange={save.mutate}
          />
        )}
      </GateState>
    </Card>
  );
}

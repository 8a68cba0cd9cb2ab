"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { ArrivalNoteEditor } from "@/components/content/ArrivalNote";
import { ContentEditor } from "@/components/content/ContentEditor";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { EmptyState } from "@/components/ui/EmptyState";
import { Select } from "@/components/ui/Select";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import { isolate } from "@/lib/text/direction";
import { capitalise } from "@/lib/text/format";

export function ContentTab({ access }: TabProps): ReactNode {
  const { buyer, offer } = useJobWords();
  const [chosen, setChosen] = useState<number>();
  const role = chosen ?? access.roles[0]?.id;
  if (!role) return <EmptyState title={`No ${offer}s yet`}>Add one, then write for it.</EmptyState>;

  // A retired role may still have members.
  const options = access.roles.map(({ id, name, isRetired }) => ({
    value: id,
    label: `${isolate(partName(name))}${isRetired ? " (retired)" : ""}`,
  }));
  return (
    <SignedIn purpose={`write for your ${buyer}s`}>
      <ArrivalNoteEditor accessId={access.id} />
      <div className="max-w-xs">
        <Select label={capitalise(offer)} options={options} value={role} onChange={setChosen} />
      </div>
      <Editing accessId={access.id} role={role} />
    </SignedIn>
  );
}

function Editing({ accessId, role }: { accessId: bigint; role: number }): ReactNode {
  return (
    <GateState query={useGateRead(`access/${accessId}/content`, "all")}>
      {(list) => <ContentEditor key={role} accessId={accessId} role={role} list={list} />}
    </GateState>
  );
}

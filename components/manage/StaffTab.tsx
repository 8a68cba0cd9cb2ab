"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { CheckInList } from "@/components/door/CheckInList";
import { StaffList } from "@/components/door/StaffList";
import { ExportButton } from "@/components/exports/ExportButton";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { CopyButton } from "@/components/ui/CopyButton";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import type { DoorPost } from "@/lib/door/door";
import { listEvents } from "@/lib/sales/events";
import { askGate } from "@/lib/http/api";

export function StaffTab({ access }: TabProps): ReactNode {
  const door = `/access/${access.id}/door`;
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="space-y-6">
        <SignedIn purpose="name your door staff and see who came in">
          <Card
            title="Door staff"
            description="They can check passes and nothing else, and need no funds. If the access changes hands, they lose that right."
          >
            <StaffList accessId={access.id} />
          </Card>
          {listEvents(access).length > 0 && <OneEntry accessId={access.id} />}
          <Card title="Who came in" action={<ExportButton access={access} of="check-ins" />}>
            <CheckInList access={access} />
          </Card>
        </SignedIn>
      </div>
      <Card
        title="The door"
        description="Send its link to your staff. It scans members' passes on any phone."
        action={<CopyButton label="Copy link to the door" text={location.origin + door} />}
      >
        <ButtonLink href={door} variant="secondary">
          Open the door page
        </ButtonLink>
      </Card>
    </div>
  );
}

function OneEntry({ accessId }: { accessId: bigint }): ReactNode {
  const path = `access/${accessId}/door`;
  const save = useGateWrite((oneEntry: boolean) => askGate(path, "PUT", { oneEntry }), path);
  return (
    <Card>
      <GateState query={useGateRead<DoorPost>(path)}>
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

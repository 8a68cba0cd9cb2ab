"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { CheckInList } from "@/components/door/CheckInList";
import { StaffList } from "@/components/door/StaffList";
import { ExportButton } from "@/components/exports/ExportButton";
import { JobSlot } from "@/components/jobs/pages";
import { SignedIn } from "@/components/session/SignedIn";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";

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
          <JobSlot name="door" access={access} />
          <Card title="Who came in" action={<ExportButton access={access} of="check-ins" />}>
            <CheckInList access={access} />
          </Card>
        </SignedIn>
      </div>
      <Card
        title="The door"
        description="Send its link to your staff. It scans passes on any phone."
        action={<CopyButton label="Copy link to the door" text={location.origin + door} />}
      >
        <ButtonLink href={door} variant="secondary">
          Open the door page
        </ButtonLink>
      </Card>
    </div>
  );
}

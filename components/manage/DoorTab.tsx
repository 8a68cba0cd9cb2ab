"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { CheckInList } from "@/components/door/CheckInList";
import { ExportButton } from "@/components/exports/ExportButton";
import { JobSlot } from "@/components/jobs/pages";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";
import { useManageView } from "@/hooks/access/useManageView";

export function DoorTab({ access }: TabProps): ReactNode {
  const { show } = useManageView();
  const door = `/access/${access.id}/door`;
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="space-y-6">
        <SignedIn purpose="see who came in">
          <JobSlot name="door" access={access} />
          <Card title="Who came in" action={<ExportButton access={access} of="check-ins" />}>
            <CheckInList access={access} only="repeats" />
            <CheckInList access={access} />
          </Card>
        </SignedIn>
      </div>
      <Card
        className="max-lg:order-first"
        title="The door"
        description="It scans passes on any phone, for you and for helpers whom you give the door."
        action={<CopyButton label="Copy link to the door" text={location.origin + door} />}
      >
        <div className="flex flex-wrap gap-2.5">
          <ButtonLink href={door} variant="secondary">
            Open the door page
          </ButtonLink>
          <Button variant="ghost" onClick={() => show({ tab: "team" })}>
            Name helpers
          </Button>
        </div>
      </Card>
    </div>
  );
}

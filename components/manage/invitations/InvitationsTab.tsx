"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { InvitationForms } from "@/components/manage/invitations/InvitationForms";
import { InvitationList } from "@/components/manage/invitations/InvitationList";

export function InvitationsTab({ access }: TabProps): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <InvitationForms access={access} />
      <InvitationList access={access} />
    </div>
  );
}

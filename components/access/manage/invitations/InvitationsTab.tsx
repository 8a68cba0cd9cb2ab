"use client";

import type { ReactNode } from "react";

import { InvitationForms } from "@/components/access/manage/invitations/InvitationForms";
import { InvitationList } from "@/components/access/manage/invitations/InvitationList";
import type { TabProps } from "@/components/access/manage/types";

export function InvitationsTab({ access }: TabProps): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <InvitationForms access={access} />
      <InvitationList access={access} />
    </div>
  );
}

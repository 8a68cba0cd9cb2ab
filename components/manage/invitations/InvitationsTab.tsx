"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { LinksCard } from "@/components/invitations/LinksCard";
import { InvitationForms } from "@/components/manage/invitations/InvitationForms";
import { InvitationList } from "@/components/manage/invitations/InvitationList";
import { useDeployment } from "@/hooks/config/useDeployment";
import { supports } from "@/lib/config/features";

export function InvitationsTab({ access }: TabProps): ReactNode {
  const hasLinks = supports(useDeployment().contracts, "invitationLinks");
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      {hasLinks && <LinksCard access={access} />}
      <div className="min-w-0 space-y-6">
        <InvitationForms access={access} />
        <InvitationList access={access} />
      </div>
    </div>
  );
}

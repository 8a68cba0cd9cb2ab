"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { BadgeCard } from "@/components/site/BadgeCard";
import { ButtonCard } from "@/components/site/ButtonCard";
import { Webhooks } from "@/components/webhooks/Webhooks";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useServices } from "@/hooks/health/useServices";

/** What connects an access to its holder's own site and to other tools. */
export function SiteTab({ access }: TabProps): ReactNode {
  const { contracts } = useDeployment();
  return (
    <div className="max-w-3xl space-y-6">
      <ButtonCard access={access} />
      {contracts.Badges && <BadgeCard access={access} />}
      {useServices()?.worker && <Webhooks accessId={access.id} />}
    </div>
  );
}

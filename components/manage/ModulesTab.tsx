"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { ModulesPanel } from "@/components/modules/ModulesPanel";
import { useDeployment } from "@/hooks/config/useDeployment";

export function ModulesTab({ access }: TabProps): ReactNode {
  const { AccessRegistry } = useDeployment().contracts;
  return <ModulesPanel address={AccessRegistry} hostId={access.id} hostKind="access" canEdit />;
}

"use client";

import type { ReactNode } from "react";

import { MetadataCard } from "@/components/access/manage/settings/MetadataCard";
import { RulesCard } from "@/components/access/manage/settings/RulesCard";
import type { TabProps } from "@/components/access/manage/types";

export function SettingsTab({ access }: TabProps): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <RulesCard access={access} />
      <MetadataCard access={access} />
    </div>
  );
}

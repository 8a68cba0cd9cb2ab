"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { MetadataCard } from "@/components/manage/settings/MetadataCard";
import { RulesCard } from "@/components/manage/settings/RulesCard";

export function SettingsTab({ access }: TabProps): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <RulesCard access={access} />
      <MetadataCard access={access} />
    </div>
  );
}

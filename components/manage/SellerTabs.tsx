"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { tabsOf } from "@/components/manage/tabs";
import { Chip } from "@/components/ui/Chip";
import { Tabs } from "@/components/ui/Tabs";
import { useManageView } from "@/hooks/access/useManageView";
import { useRequestCount } from "@/hooks/access/useRequestCount";

const SETTINGS = { value: "settings", label: "Settings" };

export function SellerTabs({ access }: TabProps): ReactNode {
  const { tab, show } = useManageView();
  const requests = useRequestCount(access) ?? 0;
  const { top, settings, open } = tabsOf(access, tab, requests);
  const isSetting = settings.includes(open);

  return (
    <Tabs
      label="Manage"
      wraps
      tabs={[...top, SETTINGS].map(({ value, label }) => ({
        value,
        label,
        count: value === "requests" ? requests : 0,
      }))}
      value={isSetting ? SETTINGS.value : open.value}
      onChange={(next) => show({ tab: next })}
    >
      {isSetting && (
        <nav aria-label="Settings" className="flex flex-wrap gap-2">
          {settings.map((one) => (
            <Chip key={one.value} isCurrent={one === open} onClick={() => show({ tab: one.value })}>
              {one.label}
            </Chip>
          ))}
        </nav>
      )}
      <open.Panel access={access} />
    </Tabs>
  );
}

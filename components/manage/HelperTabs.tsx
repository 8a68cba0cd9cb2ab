"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { helperTabsOf } from "@/components/manage/tabs";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Tabs } from "@/components/ui/Tabs";
import { useManageView } from "@/hooks/access/useManageView";
import type { Right } from "@/lib/team/team";

/** The holder's page, as far as a helper's rights go. */
export function HelperTabs({ access, rights }: TabProps & { rights: readonly Right[] }): ReactNode {
  const { tab, show } = useManageView();
  const tabs = helperTabsOf(access, rights);
  const open = tabs.find(({ value }) => value === tab) ?? tabs[0];
  return (
    <div className="space-y-6">
      {rights.includes("door") && (
        <ButtonLink href={`/access/${access.id}/door`} variant="secondary">
          Open the door page
        </ButtonLink>
      )}
      {open && (
        <Tabs
          label="Manage"
          wraps
          tabs={tabs}
          value={open.value}
          onChange={(next) => show({ tab: next })}
        >
          <open.Panel access={access} />
        </Tabs>
      )}
    </div>
  );
}
